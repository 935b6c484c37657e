"""Publishing to a real PostgreSQL."""

import shutil
import time
import uuid
from decimal import Decimal

import duckdb
import psycopg
import pytest
import sqlalchemy

import postgres
from postgres import PASSWORD
from support import ODD_NAMES, ROOT, connect, doc_queries, finish, jeevan, start_jeevan

pytestmark = pytest.mark.slow

# The first mart to be published, one in the middle and the last, read in one statement.
STATE = """
select
    (select count(*) from marts.trends), (select count(*) from marts.life_tables),
    (select count(*) from marts.aging_rates)
"""


@pytest.fixture(scope="module")
def server():
    with postgres.server() as url:
        yield url


@pytest.fixture
def url(server):
    name = f"test_{uuid.uuid4().hex}"
    with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
        connection.execute(f"create database {name}")
    return f"{server}/{name}"


@pytest.fixture
def database(url):
    with psycopg.connect(url, autocommit=True) as connection:
        yield connection


def publish(url, home, *arguments):
    result = jeevan("publish", url, *arguments, home=home)
    assert result.status == 0, result.err
    assert PASSWORD not in result.out + result.err
    return result


def state(home):
    with connect(home) as connection:
        return connection.execute(STATE).fetchone()


def altered(home, folder, sql):
    shutil.copy(home / "jeevan.duckdb", folder)
    with duckdb.connect(folder / "jeevan.duckdb") as connection:
        connection.execute(sql)
    return folder


def shortened(home, folder, but=()):
    """The first rows of each mart, for the tests in which the rows do not matter."""
    with connect(home) as warehouse:
        marts = "select table_name from duckdb_tables() where schema_name = 'marts'"
        names = {name for (name,) in warehouse.sql(marts).fetchall()}.difference(but)
    return altered(
        home, folder, ";".join(f"delete from marts.{x} where rowid >= 100" for x in names)
    )


@pytest.fixture(scope="module")
def short_home(bundled_home, tmp_path_factory):
    return shortened(bundled_home, tmp_path_factory.mktemp("short"))


def test_the_marts_arrive_whole_with_comments_keys_and_indexes(url, database, odd_names_home):
    publish(url, odd_names_home)
    engine = sqlalchemy.create_engine(url.replace("postgresql", "postgresql+psycopg"))
    reflected = sqlalchemy.MetaData(schema="marts")
    reflected.reflect(engine)
    engine.dispose()
    with connect(odd_names_home) as warehouse:
        described = warehouse.sql(
            "select table_name, column_name, comment from duckdb_columns() "
            "where schema_name in ('marts', 'main') and not internal"
        ).fetchall()
        rows = warehouse.table("marts.life_expectancy").fetchall()
    tables = reflected.tables.values()
    assert {(t.name, c.name, c.comment) for t in tables for c in t.columns} == set(described)
    assert set(database.execute("select * from marts.life_expectancy")) == set(rows)
    assert {row[1] for row in rows} > set(ODD_NAMES)
    life_tables = reflected.tables["marts.life_tables"]
    assert life_tables.primary_key.columns.keys()[-3:] == ["year_from", "year_to", "age"]
    assert [index.columns.keys() for index in life_tables.indexes] == [["area"]]
    assert not any(PASSWORD.encode() in p.read_bytes() for p in odd_names_home.rglob("*.json"))


def test_readers_views_and_grants_live_through_two_publishers(
    url, database, short_home, odd_names_home, tmp_path
):
    other = shortened(odd_names_home, tmp_path, but=["life_expectancy", "life_tables", "trends"])
    publish(url, short_home)
    database.execute("create view theirs as select area, e0 from marts.life_expectancy")
    database.execute("grant select on marts.life_tables to public")
    with psycopg.connect(url) as slow_reader:
        slow_reader.isolation_level = psycopg.IsolationLevel.REPEATABLE_READ
        assert slow_reader.execute(STATE).fetchone() == state(short_home)
        publishers = [start_jeevan("publish", url, home=other) for _ in range(2)]
        database.execute("set lock_timeout = '1ms'")
        seen, deadline = set(), time.monotonic() + 300
        while any(each.poll() is None for each in publishers) and time.monotonic() < deadline:
            seen.add(database.execute(STATE).fetchone())
            time.sleep(0.02)
        assert [finish(each).status for each in publishers] == [0, 0]
        assert slow_reader.execute(STATE).fetchone() == state(short_home)
    assert seen == {state(short_home), state(other)}
    assert len(seen) == 2
    assert database.execute("select 1 from theirs where area = '=cmd()'").fetchone()
    may_read = "select has_table_privilege('public', 'marts.life_tables', 'select')"
    assert database.execute(may_read).fetchone() == (True,)


def test_a_failure_in_the_last_mart_publishes_nothing(url, database, short_home, tmp_path):
    publish(url, short_home)
    spoilt = "delete from marts.aging_rates; insert into marts.trends from marts.trends"
    result = jeevan("publish", url, home=altered(short_home, tmp_path, spoilt))
    assert "nothing was published" in result.refusal()
    assert database.execute(STATE).fetchone() == state(short_home)


def test_a_new_column_is_added_under_a_view(url, database, short_home, tmp_path):
    publish(url, short_home, "--schema", 'a "b"')
    database.execute('create view theirs as select * from "a ""b""".sources')
    changed = altered(short_home, tmp_path, "alter table marts.sources add extra int default 7")
    publish(url, changed, "--schema", 'a "b"')
    assert database.execute('select distinct extra from "a ""b""".sources').fetchall() == [(7,)]
    assert database.execute("select * from theirs").fetchall()


def test_the_grants_in_the_docs_let_a_reader_in(url, database, short_home):
    publish(url, short_home)
    page = (ROOT / "docs/connecting.md").read_text()
    database.execute("create role readers")
    database.execute(page.partition("```pgsql")[2].partition("```")[0])
    database.execute("set role readers")
    assert database.execute(STATE).fetchone() == state(short_home)


def test_a_missing_privilege_is_bad_setup(url, database, short_home):
    role = f"weak_{uuid.uuid4().hex}"
    database.execute(f"create role {role} login password '{PASSWORD}'")
    publish(url, short_home)
    for schema in ["marts", "new"]:
        weak = url.replace("//jeevan", f"//{role}")
        result = jeevan("publish", weak, "--schema", schema, home=short_home)
        assert "permission denied" in result.refusal(2)
    assert database.execute(STATE).fetchone() == state(short_home)


def test_it_publishes_again_under_logical_replication(url, database, short_home):
    database.execute("create publication everything for all tables")
    publish(url, short_home)
    # As the first release left it.
    database.execute("alter table marts.data_quality replica identity default")
    publish(url, short_home)
    assert database.execute(STATE).fetchone() == state(short_home)


def test_someone_elses_table_is_never_emptied(url, database, short_home):
    database.execute("create schema marts; create table marts.sources as select 1 as mine")
    assert "already has sources" in jeevan("publish", url, home=short_home).refusal(2)
    assert database.execute("select mine from marts.sources").fetchall() == [(1,)]


@pytest.mark.parametrize(
    ("password", "status"), [("hush", 3), ("hush@hush", 2), ("hush/hush", 2), ("hush%zz", 2)]
)
def test_a_wrong_password_is_not_repeated(url, short_home, password, status):
    result = jeevan("publish", url.replace(PASSWORD, password), home=short_home)
    assert "hush" not in result.refusal(status) + result.out


def test_a_misplaced_url_is_not_repeated(url, tmp_path):
    result = finish(start_jeevan("publish", "now", url, home=tmp_path))
    assert "jeevan:***@" in result.refusal(2)
    assert PASSWORD not in result.err


def test_again_and_again_behind_pgbouncer(url, short_home):
    with postgres.pooled(url) as pooler:
        for _ in range(3):
            publish(pooler, short_home)


def test_the_cookbook_gives_the_same_rows_on_both(url, database, bundled_home, warehouse):
    def plain(rows):
        cells = [
            [round(float(x), 9) if isinstance(x, int | float | Decimal) else x for x in row]
            for row in rows
        ]
        return sorted(cells, key=repr)

    publish(url, bundled_home)
    queries = [each.values[0] for each in doc_queries() if each.id.startswith("cookbook")]
    portable = [sql for sql in queries if not sql.startswith("-- DuckDB only")]
    assert len(queries) - len(portable) == 3 and len(portable) > 30
    database.execute("set search_path = marts")
    for sql in portable:
        ours, theirs = warehouse.sql(sql).fetchall(), database.execute(sql).fetchall()
        assert plain(ours) == plain(theirs) != [], sql
