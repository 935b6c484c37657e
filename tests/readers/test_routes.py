"""Other programs' frames and files, other scripts' digits, and the plan that is shown."""

import json

import duckdb
import pandas as pd
import polars as pl
import pyreadstat
import pytest
import rdata
from numpy.testing import assert_allclose

from jeevan import api
from support import ABRIDGED, LABELS, ROOT, first_rows, jeevan, made_up_rates, made_up_table

# Under a constant hazard of 0.02 everyone can expect 50 years, if ax is left out of it.
FLAT = pd.DataFrame({"age": range(20, 101), "mx": 0.02})
pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")


@pytest.fixture(scope="module")
def e0(life_table):
    return life_table(made_up_table()).ex[0]


def test_a_polars_frame():
    frame = pl.DataFrame(FLAT.to_dict("list"))
    for data in (frame, frame.lazy()):
        assert api.life_table(data).ex[0] == pytest.approx(50, abs=0.01)


def test_an_arrow_table():
    arrow = pytest.importorskip("pyarrow")
    assert api.life_table(arrow.table(FLAT)).ex[0] == pytest.approx(50, abs=0.01)


@pytest.mark.parametrize("write", [pyreadstat.write_sav, pyreadstat.write_dta])
def test_codes_are_read_as_their_labels(tmp_path, write):
    labels = {"sex": {1: "Female", 2: "Male"}}
    write(FLAT.assign(sex=1), tmp_path / "rates", variable_value_labels=labels)
    found = first_rows(jeevan("life-table", tmp_path / "rates"))
    assert (found.sex[0], round(found.ex[0], 1)) == ("female", 50)
    (tmp_path / "cut").write_bytes((tmp_path / "rates").read_bytes()[:200])
    assert "damaged or cut short" in jeevan("life-table", tmp_path / "cut").refusal()


def test_an_r_file(tmp_path):
    rdata.write_rds(tmp_path / "rates.rds", FLAT.astype(float))
    assert first_rows(jeevan("life-table", tmp_path / "rates.rds")).ex[0] == pytest.approx(50, 1e-3)


def test_intervals_as_ages_and_dates_as_years(e0):
    ages = pd.cut(ABRIDGED, [*ABRIDGED, float("inf")], right=False)
    found = api.life_table(made_up_table().assign(age=ages, year=pd.Timestamp("2019-07-01")))
    assert (found.ex[0], found.year_from[0]) == (pytest.approx(e0), 2019)


@pytest.mark.parametrize("zero", [0x966, 0x9E6, 0xBE6])
def test_digits_of_indian_scripts(run, e0, zero):
    digits = {ord("0") + n: zero + n for n in range(10)}
    text = made_up_table(year=2019).assign(age=LABELS).to_csv(index=False).translate(digits)
    found = first_rows(run(text))
    assert (found.ex[0], found.year_from[0]) == (pytest.approx(e0), 2019)


@pytest.mark.parametrize("word", ["Suppressed", "Unreliable", "np", "[x]"])
def test_a_withheld_value_is_missing(run, word):
    rows = [["year", "rate"], *([2000 + n, word if n == 4 else 50 * 0.97**n] for n in range(12))]
    result = run(rows, name="joinpoint")
    assert result.frame().apc.item() == pytest.approx(-3)
    assert "Left out 1 row (6)" in result.err


def test_blank_columns_are_free_and_others_have_a_limit(run, e0):
    lines = made_up_table().to_csv(index=False).splitlines()
    assert first_rows(run("".join(x + "," * 16_382 + "\n" for x in lines))).ex[0] == pytest.approx(
        e0
    )
    assert "2,000 columns" in run("".join(x + ",a" * 2000 + "\n" for x in lines)).refusal()


def test_piped_text_is_no_formula(run):
    assert set(run(made_up_table(area="=cmd()").to_csv(index=False)).frame().area) == {"'=cmd()"}


def test_finer_populations_are_summed_and_others_refused():
    deaths = pd.DataFrame({"age": LABELS, "deaths": 10.0})
    people = pd.DataFrame({"age": range(101), "population": 1000})
    found = api.life_table(deaths, population=people)
    assert_allclose(found.mx, [10 / 1000, 10 / 4000, *[10 / 5000] * 16, 10 / 16_000])
    with pytest.raises(api.JeevanError, match="no age group of data starts at 15"):
        wider = people[:18].assign(age=[*LABELS[:3], "10-19", *LABELS[5:]])
        api.life_table(deaths, population=wider)
    with pytest.raises(api.JeevanError, match="has no populations for Goa"):
        api.life_table(deaths.assign(area="Goa"), population=people.assign(area="Bihar"))


TITLED = [
    ["Death rates per 1,000, Kerala, 2019"],
    ["Age", "value"],
    *zip(LABELS, (1000 * made_up_rates()).round(3), strict=True),
]


def test_the_plan_gives_the_evidence_for_each_part(run):
    [plan] = json.loads(run(TITLED, "--json", "--sex", "male", name="inspect").out)
    [column] = plan["blocks"][0]["columns"]
    assert (column["role"], column["per"]) == ("mx", 1000)
    assert (column["evidence"], column["unit_evidence"]) == ("title", "title")
    assert plan["key"]["area"] == {"value": "Kerala", "evidence": "title"}
    assert plan["key"]["sex"] == {"value": "male", "evidence": "flag"}
    assert "To state it: " in run(TITLED, name="inspect").out


@pytest.mark.parametrize(
    "name",
    [
        "doubtful/good_counts.csv",
        "doubtful/code_99.csv",
        "reading/commutation_columns.csv",
        "reading/gbd_1_5_months_beside_1_4.csv",
        "reading/units_row.xlsx",
        "nqx_in_title.csv",
        "spaces_hmd.txt",
    ],
)
def test_the_flags_of_a_plan_give_the_same_tables(name):
    path = ROOT / "tests/cases" / name
    [plan] = api.inspect(path)
    stated, found = (jeevan("life-table", path, *flags).frame() for flags in (plan["flags"], []))
    pd.testing.assert_frame_equal(stated, found, rtol=1e-9)


def test_an_import_stores_its_plan(run, tmp_path):
    assert run(TITLED, "--source", "own", name="import", home=tmp_path).status == 0
    stored = "select decode(value) from parquet_kv_metadata(?) where key = 'jeevan'"
    [(text,)] = duckdb.execute(stored, [str(tmp_path / "imports/own.parquet")]).fetchall()
    assert '"unit_evidence": "title"' in text


def test_a_summary_and_files_out(tmp_path):
    path = tmp_path / "rates.csv"
    pd.concat([made_up_table(area="Goa"), made_up_table(level=2, area="Assam")]).to_csv(path)
    tables = jeevan("life-table", path).frame()
    summary = jeevan("life-table", path, "--summary").frame()
    assert summary.area.tolist() == ["Goa", "Assam"]
    for age in (0, 60):
        assert summary[f"e{age}"].tolist() == tables.ex[tables.age == age].tolist()
    assert jeevan("life-table", path, "--out", tmp_path / "a.parquet").out == ""
    assert_allclose(duckdb.read_parquet(str(tmp_path / "a.parquet")).df().ex, tables.ex)
    api.life_table(path, summary=True, out=tmp_path / "a.csv")
    pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "a.csv"), summary)
    assert "is also the input" in jeevan("life-table", path, "--out", path).refusal(2)
    assert "tables.parquet" in jeevan("life-table", path, "--out", "a.txt").refusal(2)
