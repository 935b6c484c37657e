"""A PostgreSQL server of the tests' own, on loopback."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import local_postgres
from support import missing

PASSWORD = "made-up-secret"


def initdb():
    return local_postgres.find_initdb() or missing("PostgreSQL is not installed.")


@contextmanager
def server():
    """Yields a URL without its database."""
    with local_postgres.server(initdb(), PASSWORD) as port:
        yield f"postgresql://jeevan:{PASSWORD}@127.0.0.1:{port}"


@contextmanager
def pooled(url):
    """Yields the same database's URL behind PgBouncer, with one connection for all its clients."""
    program = shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")
    program = program or missing("PgBouncer is not installed.")
    theirs, port = urlsplit(url).port, local_postgres.free_port()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        Path(folder, "users").write_text(f'"jeevan" "{PASSWORD}"\n')
        Path(folder, "settings.ini").write_text(
            f"[databases]\n* = host=127.0.0.1 port={theirs}\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n"
            "auth_type = scram-sha-256\nauth_file = users\n"
            "pool_mode = transaction\ndefault_pool_size = 1\n"
        )
        # It refuses to run as root.
        command = [program, *["--user", "postgres"] * (os.geteuid() == 0), "settings.ini"]
        with subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, text=True) as process:
            try:
                assert any("process up" in line for line in process.stderr)
                yield url.replace(f":{theirs}/", f":{port}/")
            finally:
                process.kill()
