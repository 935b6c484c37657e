"""A PostgreSQL server on loopback, which is deleted when it stops."""

import os
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

HOW_TO_INSTALL = (
    "PostgreSQL is not installed. On Debian or Ubuntu: sudo apt install postgresql. "
    "On macOS: brew install postgresql@17, and put its bin folder on the PATH."
)


def find_initdb() -> Path | None:
    """Debian keeps it off the PATH."""
    on_path = shutil.which("initdb")
    found = [Path(on_path)] if on_path else Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return max(found, default=None)


def free_port(preferred: int = 0) -> int:
    with socket.socket() as probe:
        # As the servers do. Otherwise a port looks taken for a minute after its last connection.
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind(("127.0.0.1", preferred))
        except OSError:
            probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def server(initdb: Path, password: str) -> Iterator[int]:
    """Yields its port. The one user is jeevan."""
    # It refuses to run as root.
    owner: dict[str, Any] = {"user": "postgres"} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory() as folder:
        if owner:
            shutil.chown(folder, **owner)
        Path(folder, "password").write_text(password)

        def run(program: str, *arguments: str, check: bool = True) -> None:
            command = [str(initdb.with_name(program)), "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, check=check, stdout=subprocess.DEVNULL, **owner)

        run(
            "initdb", "-U", "jeevan", "--pwfile=password", "-A", "scram-sha-256", "-E", "UTF8", "-N"
        )
        port = free_port()
        try:
            run("pg_ctl", "start", "-w", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k '' -F")
            yield port
        finally:
            run("pg_ctl", "stop", "-m", "immediate", check=False)
