"""One writer at a time in $JEEVAN_HOME. Readers take no lock."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from jeevan.base.notes import tell


@contextmanager
def writing(home: Path) -> Iterator[None]:
    """Wait for any other writer. The system frees the lock if its holder is killed."""
    home.mkdir(parents=True, exist_ok=True)
    lock = FileLock(home / ".lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        tell(f"Another jeevan command is writing to {home}. Waiting for it to finish.", "status")
        lock.acquire()
    try:
        yield
    finally:
        lock.release()
