"""Publishes the warehouse to a PostgreSQL of its own, and shows it in Superset until Ctrl-C."""

import secrets
import signal
import sys
import webbrowser
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import psycopg
from filelock import FileLock, Timeout
from psycopg.sql import SQL, Literal

import local_postgres
from jeevan.base.errors import JeevanError
from jeevan.base.home import home
from jeevan.serving.postgres import publish
from local_superset import USER, Superset

GRANTS = """
create role reader login password {};
grant usage on schema marts to reader;
grant select on all tables in schema marts to reader;
"""


@contextmanager
def published(initdb: Path) -> Iterator[tuple[str, str]]:
    """Yields the database's URL for its owner, and for a reader."""
    owners, readers = secrets.token_hex(16), secrets.token_hex(16)
    with local_postgres.server(initdb, owners) as port:
        place = f"127.0.0.1:{port}/postgres"
        owner = f"postgresql://jeevan:{owners}@{place}"
        print(publish(owner, "marts"), flush=True)
        with psycopg.connect(owner) as database:
            database.execute(SQL(GRANTS).format(Literal(readers)))
        yield owner, f"postgresql://reader:{readers}@{place}"


def serve(programs: Path, initdb: Path) -> None:
    folder = home() / "dashboard"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    said = folder / "address"
    try:
        # A second start would point the first one's charts at a database that then goes.
        with FileLock(folder / "lock", timeout=0):
            said.unlink(missing_ok=True)
            _serve(Superset(programs, folder), initdb, said)
    except Timeout:
        where = f"at {said.read_text()}" if said.exists() else "and is still starting"
        print(f"The dashboard is already running, {where}")


def _serve(superset: Superset, initdb: Path, said: Path) -> None:
    print("Starting PostgreSQL and Superset. The first time takes about two minutes.", flush=True)
    with superset.setting_up() as finish_setting_up, published(initdb) as (_, reader):
        finish_setting_up()
        with superset.running() as process:
            said.write_text(address := superset.show(reader))
            password = superset.password if superset.has_first_password() else "that you chose"
            print(f"The dashboard is at {address}")
            print(f"Log in as {USER}, with the password {password}")
            print("Ctrl-C stops it.", flush=True)
            webbrowser.open(address)
            process.wait()
            raise RuntimeError(f"Superset stopped. See {superset.log}")


def main() -> None:
    if (initdb := local_postgres.find_initdb()) is None:
        sys.exit(local_postgres.HOW_TO_INSTALL)
    # With no argument it only checks, so that make can stop before a long installation.
    if len(sys.argv) < 2:
        return
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    try:
        serve(Path(sys.argv[1]), initdb)
    except KeyboardInterrupt:
        print("Stopped Superset and PostgreSQL.")
    except (JeevanError, RuntimeError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
