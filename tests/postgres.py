"""A PostgreSQL server of the tests' own, on loopback."""

from contextlib import contextmanager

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
