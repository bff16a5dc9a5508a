"""Builds each earlier release from its commit."""

import os
import subprocess

import pytest
from test_released import PROJECT, RELEASE_COMMITS


@pytest.fixture(scope="session", params=RELEASE_COMMITS)
def release(request):
    """The directory of a release, with its library built. It is kept for the next run."""
    home = PROJECT / "target/releases" / request.param
    if not (home / "Makefile").exists():
        home.mkdir(parents=True, exist_ok=True)
        files = subprocess.run(["git", "archive", RELEASE_COMMITS[request.param]], cwd=PROJECT, capture_output=True)
        subprocess.run(["tar", "--extract", "--directory", home], input=files.stdout, check=True)
    assert "CARGO_TARGET_DIR" not in os.environ, "the release's library would replace this build's"
    subprocess.run(["make", "--directory", home, "build"], check=True)
    return home
