"""Further servers for one test, run from a test cluster's own binaries and inside its directory."""

import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
from pathlib import Path

import psycopg


class Server:
    def __init__(self, cluster=None):
        cluster = Path(cluster or os.environ["PGHOST"])
        self.cluster, self.owner = cluster, cluster.stat()
        self.home = Path(tempfile.mkdtemp(dir=cluster))
        os.chown(self.home, self.owner.st_uid, self.owner.st_gid)
        self.bindir = Path((cluster / "data/postmaster.opts").read_text().split(' "')[0]).parent
        self.data = self.home / "data"
        self.conninfo = f"host={self.home} port=5432 user=postgres dbname=postgres"

    def run(self, program, *arguments, check=True, output=subprocess.DEVNULL):
        command = [self.bindir / program, *arguments]
        user = {"user": self.owner.st_uid, "group": self.owner.st_gid} if os.geteuid() == 0 else {}
        return subprocess.run(command, cwd=self.home, check=check, stdout=output, **user)

    def copy_programs(self):
        """Gives it an installation of its own, with neither sqlmm nor PostGIS, to be filled below `home`."""
        programs = self.bindir.relative_to(self.cluster)
        subprocess.run(["cp", "-a", self.cluster / programs.parts[0], self.home], check=True)
        self.bindir = self.home / programs
        for extension_file in [*self.home.rglob("sqlmm*"), *self.home.rglob("postgis*")]:
            if not extension_file.is_dir():
                extension_file.unlink()
        return self

    def initialize(self):
        # With checksums, as from PostgreSQL 18 on: pg_upgrade wants both sides alike.
        self.run("initdb", "-D", self.data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "-N", "-k")

    def create(self, *settings):
        self.initialize()
        self.configure(*settings)
        with self.connect() as db:
            db.execute("CREATE EXTENSION sqlmm")
        return self

    def follow(self, primary):
        self.run("pg_basebackup", "-D", self.data, "-d", primary.conninfo, "-R", "-N", "--checkpoint=fast")
        self.configure()
        return self

    def upgrade_from(self, old):
        """Stops the old server and takes its data over with pg_upgrade."""
        self.initialize()
        old.run("pg_ctl", "-D", old.data, "stop")
        clusters = "-b", old.bindir, "-B", self.bindir, "-d", old.data, "-D", self.data
        ran = self.run("pg_upgrade", *clusters, "-U", "postgres", "-N", check=False, output=subprocess.PIPE)
        logs = self.data.glob("pg_upgrade_output.d/*/log/pg_upgrade_dump_*.log")
        assert ran.returncode == 0, ran.stdout.decode() + "".join(
            re.findall(r".*ERROR.*\n", "".join(map(Path.read_text, logs)))
        )
        self.configure()
        return self

    def configure(self, *settings):
        private = ["listen_addresses = ''", f"unix_socket_directories = '{self.home}'", "fsync = off"]
        with (self.data / "postgresql.conf").open("a") as file:
            file.writelines(f"{line}\n" for line in [*private, *settings])
        self.start()

    def start(self):
        self.run("pg_ctl", "-D", self.data, "-l", self.home / "log", "start")

    def connect(self, **options):
        return psycopg.connect(self.conninfo, autocommit=True, **options)

    def kill(self):
        """Sends SIGKILL to this server's postmaster and its children, and to nothing else."""
        lock = self.data / "postmaster.pid"
        postmaster = int(lock.read_text().split()[0])
        os.kill(postmaster, signal.SIGSTOP)
        children = subprocess.run(["pgrep", "-P", str(postmaster)], capture_output=True).stdout.split()
        processes = [*map(int, children), postmaster]
        for process in processes:
            os.kill(process, signal.SIGKILL)
        wait_until(lambda: not any(map(is_alive, processes)))
        # In a container nobody may reap the dead postmaster, and its locks would look held.
        for stale in (lock, *self.home.glob("*.lock")):
            stale.unlink()

    def remove(self):
        self.run("pg_ctl", "-D", self.data, "-m", "immediate", "stop", check=False)
        shutil.rmtree(self.home)


def is_alive(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.05)


def limit_process(db, resource, size):
    """Lowers a limit of one backend of the test cluster."""
    cluster = os.stat(os.environ["PGHOST"])
    owner = {"user": cluster.st_uid, "group": cluster.st_gid} if os.geteuid() == 0 else {}
    subprocess.run(["prlimit", f"--pid={db.info.backend_pid}", f"--{resource}={size}"], check=True, **owner)
    assert f" {size} " in Path(f"/proc/{db.info.backend_pid}/limits").read_text()
