"""A PostgreSQL server of the tests' own, on a socket in a temporary folder."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

PASSWORD = "s3cret/p@ss word"
_FOUND = [shutil.which("initdb"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)]
PROGRAMS = next((Path(each).resolve().parent for each in _FOUND if each), None)


@contextmanager
def server():
    """Gives its address, and a function that runs SQL on it."""
    # PostgreSQL refuses to run as root.
    user = {"user": "nobody"} if os.getuid() == 0 else {}
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, "nobody")

        def run(program, *arguments):
            environment = os.environ | {"PGPASSWORD": PASSWORD}
            subprocess.run(
                [PROGRAMS / program, *arguments],
                check=True,
                stdout=subprocess.DEVNULL,
                cwd=folder,
                env=environment,
                **user,
            )

        run(
            "initdb",
            "-D",
            "data",
            "-U",
            "analyst",
            "-A",
            "scram-sha-256",
            "--pwfile",
            "password",
            "-E",
            "UTF8",
            "--no-sync",
        )
        run(
            "pg_ctl", "-D", "data", "-l", "log", "-w", "-o", f"-k {folder} -c listen_addresses='' -c fsync=off", "start"
        )
        try:
            yield (
                f"postgresql://analyst@/postgres?host={folder}&schema=site",
                lambda sql: run(
                    "psql", "-h", name, "-U", "analyst", "-d", "postgres", "-v", "ON_ERROR_STOP=1", "-qc", sql
                ),
            )
        finally:
            run("pg_ctl", "-D", "data", "-m", "immediate", "stop")
