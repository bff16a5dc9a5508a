"""Real PostGIS and our extension of that name cannot share a server, so each has a cluster of its own."""

import os
import subprocess
import uuid
from contextlib import contextmanager
from pathlib import Path

import psycopg

PROJECT = Path(__file__).resolve().parent.parent


class Cluster:
    def __init__(self, home):
        self.home = Path(home)
        self.template = None

    def connect(self, name, **options):
        return psycopg.connect(host=str(self.home), dbname=name, autocommit=True, **options)

    def empty_database(self, template="template0"):
        name = f"test_{uuid.uuid4().hex[:12]}"
        with self.connect("postgres") as admin:
            admin.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return self.connect(name)

    def database(self):
        """A connection to a new database with this cluster's extension postgis."""
        if not self.template:
            with self.empty_database() as first:
                first.execute("CREATE EXTENSION postgis")
                self.template = first.info.dbname
        return self.empty_database(self.template)


@contextmanager
def our_cluster():
    """Makes a cluster for the time being, unless POSTGIS_CLUSTER names a running one."""
    script, running = PROJECT / "scripts/cluster.sh", os.environ.get("POSTGIS_CLUSTER")
    name = running or f"postgis-{os.getpid()}"
    try:
        if not running:
            subprocess.run([script, "create", name], check=True, env={**os.environ, "EXTENSION": "postgis"})
        cluster = Cluster((PROJECT / "target/clusters" / name).readlink())
        cluster.template = "sqlmm"
        yield cluster
    finally:
        if not running:
            subprocess.run([script, "remove", name], check=True)


def run_client(db, *command, check=True, variables=None, **options):
    """Runs a program whose libpq variables name the database of a connection."""
    environment = {**os.environ, "PGHOST": db.info.host, "PGDATABASE": db.info.dbname, **(variables or {})}
    ran = subprocess.run(command, env=environment, capture_output=True, text=True, **options)
    assert ran.returncode == 0 or not check, ran.stdout[-2000:] + ran.stderr[-4000:]
    return ran
