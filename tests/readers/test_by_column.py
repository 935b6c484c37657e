"""A long table is held in DuckDB. It must give what the same cells give from Python."""

import random

import duckdb
import pandas as pd
import pytest

from jeevan.base.errors import JeevanError
from jeevan.inputs import files
from jeevan.readers.formats import grids
from jeevan.readers.options import Options
from jeevan.readers.reading import COLUMN_TYPES
from support import ABRIDGED, LABELS, jeevan, made_up_rates, made_up_table

AREAS = ["Kerala", "Orissa", "Odisha ", "=cmd()", "Tamil  Nadu", "Nowhere, really", "गोवा"]
SLIPS = [
    *("", "NA", "-0.1", "1,5", "1_0", "inf", "nan", "1e400", "0", "48.2", "0.01*", " 0.01", "x"),
    *("1.234", "Total", "85+", "unknown", "0-4", "2011-15", ' "Goa"', "1e-9"),
]


def made_up_file(chance):
    """Twenty tables or so, and the flags that they need."""
    is_single = chance.random() < 0.3
    ages = list(range(86)) if is_single else ABRIDGED
    labels = ages if is_single else chance.choice([ABRIDGED, LABELS])
    measure = chance.choice(["mx", "ASDR", "rate per 100,000", "qx", "lx", "counts", "thousands"])
    has_width, has_sex, has_caste = (chance.random() < 0.3 for _ in range(3))
    years = chance.choice(
        [[2011, 2012, 2013], ["2005-06", "2006-07", "2007-08"], ["2001-05", "2006-10", "2011-15"]]
    )
    tables = []
    for n, area in enumerate([AREAS[0], chance.choice(AREAS[1:3]), *AREAS[3:]]):
        for year in years:
            mx = pd.Series(made_up_rates(ages, 0.8 + n / 10))
            width = pd.Series(ages).diff().shift(-1)
            qx = (width * mx / (1 + width * mx / 2)).fillna(1)
            values = {
                "mx": {"mx": mx.round(7)},
                "ASDR": {"ASDR": (1000 * mx).round(2)},
                "rate per 100,000": {"Death rate per 100,000": (1e5 * mx).round(1)},
                "qx": {"qx": qx.round(6)},
                "lx": {"lx": (1e5 * (1 - qx).cumprod().shift(fill_value=1)).round()},
                "counts": {"deaths": (mx * 50_000).round(), "population": 50_000},
                "thousands": {"deaths": (mx * 12_345).round(), "population ('000)": 12.3456},
            }[measure]
            people = {"sex": "MF"[n % 2]} if has_sex else {}
            people |= {"caste": ["SC", "sc", "All"][n % 3]} if has_caste else {}
            people |= {"width": width} if has_width else {}
            tables.append(
                pd.DataFrame({"State": area, "year": year, "age": labels} | people | values)
            )
    rows = pd.concat(tables, ignore_index=True)
    if chance.random() < 0.3:
        rows = rows.sample(frac=1, random_state=1, ignore_index=True)
    flags = chance.choice([{}, {}, {"residence": "rural"}, {"exposure_years": "2"}])
    return rows, Options.from_flags(flags | {"skip_bad_tables": chance.random() < 0.3})


def outcome(data, options):
    try:
        [reading] = files.read_file(data, options)
    except JeevanError as error:
        return str(error), None
    return reading.describe(), reading.rows.astype(COLUMN_TYPES).drop(columns="place")


@pytest.fixture
def both_ways(monkeypatch):
    """Asserts that they agree, and returns whether DuckDB held the table and it was read."""

    def read(data, options):
        by_cell = outcome(data, options)
        with monkeypatch.context() as patch:
            held, long_grid = [], grids._LongGrid
            patch.setattr(grids, "FEWEST_ROWS_IN_DUCKDB", 0)
            patch.setattr(grids, "_LongGrid", lambda *a: held.append(1) or long_grid(*a))
            by_column = outcome(data, options)
        assert by_column[0] == by_cell[0]
        if by_cell[1] is not None:
            pd.testing.assert_frame_equal(by_column[1], by_cell[1], check_exact=True)
        return by_cell[1] is not None and bool(held)

    return read


@pytest.mark.parametrize(
    "seed", [*range(12), *(pytest.param(n, marks=pytest.mark.slow) for n in range(12, 24))]
)
def test_sound_tables_are_held_in_duckdb_and_agree(seed, both_ways, tmp_path):
    chance = random.Random(seed)
    rows, options = made_up_file(chance)
    path = tmp_path / "it's [made] up.csv"
    rows.to_csv(
        path, index=False, sep=chance.choice(",;\t"), lineterminator=chance.choice(["\n", "\r\n"])
    )
    assert both_ways(path if seed % 3 else rows, options)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(60))
def test_a_slip_far_down_gets_the_same_answer_or_refusal(seed, both_ways, tmp_path):
    chance = random.Random(1000 + seed)
    rows, options = made_up_file(chance)
    rows, at = rows.astype(object), len(rows) - chance.choice([1, 1, 2, 7, 19, 20])
    if seed % 6 == 0:
        rows = rows.drop(at) if seed % 12 else pd.concat([rows, rows.loc[[at]]])
    else:
        column = chance.choice([*rows.columns, *[rows.columns[-1]] * 4])
        rows.loc[at, column] = chance.choice(SLIPS)
    rows.to_csv(tmp_path / "a.csv", index=False)
    both_ways(tmp_path / "a.csv", options)


def test_a_label_that_is_blank_at_first_is_not_lost(both_ways, tmp_path):
    rows = pd.concat(made_up_table(year=1990 + n, sex="male" * (n > 14)) for n in range(20))
    rows.to_csv(tmp_path / "a.csv", index=False)
    assert not both_ways(tmp_path / "a.csv", Options())


def test_the_commands_on_a_long_parquet_file(tmp_path):
    """Under a constant hazard of m, everyone can expect 1/m years."""
    rates = [0.015 + n / 10_000 for n in range(40)]
    rows = pd.concat(
        pd.DataFrame({"area": "Goa", "year": 2020 - n, "age": range(86), "mx": mx})
        for n, mx in enumerate(rates)
    )
    path = tmp_path / "long.parquet"
    duckdb.from_df(rows).to_parquet(str(path))
    result = jeevan("life-table", path).frame().query("age == 1")
    assert result.year.tolist() == list(range(2020, 1980, -1))
    assert result.ex.tolist() == pytest.approx([1 / mx for mx in rates])
    assert jeevan("forecast", path, "--to", 2025).frame().year.max() == 2025
    assert jeevan("import", path, "--source", "long", home=tmp_path).status == 0
    stored = duckdb.read_parquet(str(tmp_path / "imports/long.parquet")).df()
    assert (
        stored[["year_from", "age", "mx"]].to_numpy().tolist()
        == rows.iloc[:, 1:].to_numpy().tolist()
    )
    assert set(stored.area) == {"Goa"}
