"""What a build keeps for the next must never change a result."""

import numpy as np
import pandas as pd
import pytest

from jeevan.base import cache, worker
from jeevan.methods import trends
from support import connect


@pytest.fixture
def own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(tmp_path))
    return tmp_path


def points(*slopes):
    x = np.arange(2000.0, 2014)
    settings = {"se": np.nan, "overlap": 1, "max_joinpoints": 1, "selection": "bic"}
    return pd.concat(
        pd.DataFrame({"series_id": n, "x": x, "y": np.exp(slope * (x - 2000)), **settings})
        for n, slope in enumerate(slopes)
    )


def test_only_a_new_series_setting_or_code_is_fitted(own_home, monkeypatch):
    fitted, fit = [], trends._fit
    monkeypatch.setattr(trends, "_fit", lambda *a: fitted.append(1) or fit(*a))

    def fits(given):
        fitted.clear()
        return trends.fit_for_a_build(given, "model").apc.tolist(), len(fitted)

    assert fits(points(0.01, 0.02))[1] == 2
    assert fits(points(0.03, 0.02, 0.01)) == (pytest.approx(100 * np.expm1([0.03, 0.02, 0.01])), 1)
    assert fits(points(0.03).assign(selection="bic3"))[1] == 1
    monkeypatch.setattr(cache, "software", lambda: "another release")
    assert fits(points(0.03).assign(selection="bic3"))[1] == 1


def test_a_kept_result_is_for_the_same_rows_alone(own_home):
    for values in ([1.0, 2.0], [1.0, 2.0], [2.0, 1.0], [1.0, 2.0 + 1e-15]):
        rows = pd.DataFrame({"x": values})
        assert worker.call_unless_kept("copy.copy", rows).x.tolist() == values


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
def test_a_build_from_a_cache_with_one_damaged_entry_equals_the_first(
    rebuilt_home, bundled_home, warehouse
):
    names = warehouse.sql("select table_name from duckdb_tables() where schema_name = 'marts'").df()
    with connect(rebuilt_home) as second:
        for name in names.table_name:
            frames = (each.table(f"marts.{name}").df() for each in (warehouse, second))
            figures = (frame.select_dtypes(["number", "bool"]) for frame in frames)
            pd.testing.assert_frame_equal(*figures, check_exact=True, obj=name)
    before, after = (
        {path.name: path.stat().st_mtime_ns for path in home.glob("cache/*")}
        for home in (bundled_home, rebuilt_home)
    )
    rewritten = {name for name in before if before[name] != after[name]}
    # dbt's parse holds the home's path.
    assert len(before) >= 8 and rewritten == {"chaurasia2022_fits", "parse"}
