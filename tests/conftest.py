"""Fixtures for the cluster that `scripts/cluster.sh once` provides through the libpq variables."""

import itertools
import os

import psycopg
import pytest
from postgis_clusters import Cluster, our_cluster
from servers import Server

DATABASE_NUMBERS = itertools.count()


def drop_database(name):
    """Files that go before the kernel has written them out go far more quickly than at the end of the run."""
    with psycopg.connect(dbname="postgres", autocommit=True) as admin:
        admin.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


@pytest.fixture(scope="module")
def new_database():
    """Makes a database, empty or a copy of the one with the extension, and connects to it."""
    connections = {}

    def create(template="sqlmm", options=""):
        name = f"test_{next(DATABASE_NUMBERS)}"
        drop_database(name)
        with psycopg.connect(dbname="postgres", autocommit=True) as admin:
            admin.execute(f"CREATE DATABASE {name} TEMPLATE {template} {options}")
        connections[name] = psycopg.connect(dbname=name, autocommit=True)
        return connections[name]

    yield create
    for name, connection in connections.items():
        connection.close()
        drop_database(name)


@pytest.fixture
def db(new_database):
    """A connection to a new database with the extension. Its name is `db.info.dbname`."""
    with new_database() as connection:
        name = connection.info.dbname
        yield connection
    drop_database(name)


@pytest.fixture(scope="module")
def ask(new_database):
    """Evaluates an expression in which `i` is the image in a file."""
    db = new_database()

    def evaluate(expression, content):
        return db.execute(f"SELECT {expression} FROM SI_StillImage(%b) i", [content]).fetchone()[0]

    return evaluate


@pytest.fixture
def new_server():
    """Makes servers of the test's own, which are yet to be created or to follow another."""
    servers = []

    def make(cluster=None):
        servers.append(Server(cluster))
        return servers[-1]

    yield make
    for server in servers:
        server.remove()


@pytest.fixture(scope="module")
def engines(new_database):
    """Connections to sqlmm and to PostGIS, each by the name of its geometry type."""
    postgis = new_database("template0")
    postgis.execute("CREATE EXTENSION postgis")
    return {"ST_Geometry": new_database(), "geometry": postgis}


@pytest.fixture(scope="session")
def real_postgis():
    """The test cluster, whose extension postgis is the real one."""
    return Cluster(os.environ["PGHOST"])


@pytest.fixture(scope="session")
def our_postgis():
    """A second cluster, whose extension postgis is ours."""
    with our_cluster() as cluster:
        yield cluster
