"""Asks tipg, within this process, for each path among the arguments. Prints the statuses and bodies as JSON."""

import json
import sys

from starlette.testclient import TestClient
from tipg.main import app

with TestClient(app) as client:
    answers = [client.get(path) for path in sys.argv[1:]]
print(json.dumps([(answer.status_code, answer.content.hex()) for answer in answers]))
