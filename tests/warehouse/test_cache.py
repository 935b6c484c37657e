"""What a build keeps for the next must never change a result."""

import gzip

import pandas as pd
import pytest

from jeevan.base import cache
from support import connect


@pytest.fixture
def own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path))
    return tmp_path


def test_damage_to_any_byte_is_seen(own_home):
    cache.save("entry", "makings", content := b"some figures" * 9)
    whole = (path := own_home / "cache/entry").read_bytes()
    for n in range(len(whole)):
        for damaged in (whole[:n], whole[:n] + bytes([whole[n] ^ 4]) + whole[n + 1 :]):
            path.write_bytes(damaged)
            assert cache.load("entry", "makings") in (None, content)


def test_a_cache_that_cannot_be_written_is_done_without(own_home):
    (own_home / "cache").write_text("a file, where the folder would be")
    cache.save("entry", "makings", b"figures")
    assert cache.load("entry", "makings") is None


@pytest.mark.slow
def test_a_build_beside_a_damaged_cache_equals_the_first_to_the_last_digit(rebuilt_home, warehouse):
    names = warehouse.sql("select table_name from duckdb_tables() where schema_name = 'marts'").df()
    with connect(rebuilt_home) as second:
        for name in names.table_name:
            frames = (each.table(f"marts.{name}").df() for each in (warehouse, second))
            figures = (frame.select_dtypes(["number", "bool"]) for frame in frames)
            pd.testing.assert_frame_equal(*figures, check_exact=True, obj=name)
    assert gzip.decompress((rebuilt_home / "cache/parse").read_bytes())
