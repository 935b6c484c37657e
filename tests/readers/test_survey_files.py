"""Importing survey records and counts: what is read, what is said, and what is refused."""

import shutil

import duckdb
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats

import made_up_surveys as made_up
from jeevan.base.macros import render
from jeevan.imports.store import Store
from made_up_surveys import RATES, write_stata
from support import ABRIDGED, ROOT, jeevan


@pytest.fixture
def recode():
    random = np.random.default_rng(1)
    return made_up.household_recode(random, made_up.households(random, 200, [5, 17], 2015))


@pytest.fixture
def load(tmp_path):
    def load(*arguments):
        return jeevan("import", *arguments, "--source", "mine", home=tmp_path / "home")

    return load


def stored(tmp_path):
    return duckdb.read_parquet(str(Store(tmp_path / "home").record_files()["mine"])).df()


def test_stata_and_csv_give_the_same_records(tmp_path, recode, load):
    result = load(write_stata(tmp_path / "a.dta", recode.assign(unused=1)))
    assert f"Read {recode.shape[1]} of {recode.shape[1] + 1} columns" in result.out
    assert "100%" in result.err
    from_stata = stored(tmp_path)
    assert from_stata.record.value_counts().to_dict() == {
        "resident": recode.filter(like="hv105_").count().sum(),
        "death": recode.sh71.sum(),
    }
    recode.rename(columns=str.upper).to_csv(tmp_path / "a.csv", index=False)
    assert load(tmp_path / "a.csv").status == 0
    pd.testing.assert_frame_equal(stored(tmp_path), from_stata)
    assert len(list((tmp_path / "home/imports/records").iterdir())) == 1


def test_deaths_beyond_the_slots_and_strange_codes_are_kept_as_unknown(tmp_path, recode, load):
    recode.loc[0, "sh71"] += 2
    recode.loc[4, "sh36"] = 77
    account = load(write_stata(tmp_path / "a.dta", recode)).out
    assert "2 deaths counted in sh71 but not described" in account
    assert "1 value of sh36 outside the codebook, taken as unknown (first at row 5)" in account
    assert stored(tmp_path).query("record == 'death'").age.isna().sum() == 2


@pytest.mark.parametrize(
    ("column", "value", "message"),
    [
        ("hv024", 77, "row 3, column hv024: it is not a state of NFHS-4"),
        ("hv025", 77, "row 3, column hv025"),
        ("hv005", -77, "row 3, column hv005: it is not a weight"),
        ("hv008", 1277, "row 3, column hv008: it is not a month of NFHS-4"),
    ],
)
def test_a_bad_design_variable_is_refused_without_quoting_it(
    tmp_path, recode, load, column, value, message
):
    recode.loc[2, column] = value
    refusal = load(write_stata(tmp_path / "a.dta", recode)).refusal()
    assert message in refusal
    assert "77" not in refusal.rpartition("a.dta")[2]
    assert not [path for path in (tmp_path / "home/imports").rglob("*") if path.is_file()]


def test_files_that_do_not_fit_are_refused(tmp_path, recode, load):
    whole = write_stata(tmp_path / "a.dta", recode)
    (tmp_path / "cut.dta").write_bytes(whole.read_bytes()[:-5000])
    assert "cut short" in load(tmp_path / "cut.dta").refusal()
    assert (
        "lacks hv025"
        in load(write_stata(tmp_path / "b.dta", recode.drop(columns="hv025"))).refusal()
    )
    assert "count twice" in load(whole, write_stata(tmp_path / "c.dta", recode)).refusal()
    assert "only `jeevan import`" in jeevan("life-table", whole).refusal()
    mort, _ = made_up.ahs_files(np.random.default_rng(1), 200, 21)
    mort.to_csv(tmp_path / "mort.csv", sep="|", index=False)
    assert "no COMB file" in load(tmp_path / "mort.csv").refusal()


def test_ahs_repeats_and_impossible_years_are_counted(tmp_path, load):
    mort, comb = made_up.ahs_files(np.random.default_rng(1), 200, 21)
    mort = mort.reset_index(drop=True)
    mort.loc[0, "year_of_death"] = 209
    pd.concat([mort, mort[1:4]]).to_csv(tmp_path / "mort.csv", sep="|", index=False)
    comb.assign(rural=1).to_csv(tmp_path / "comb.csv", sep="|", index=False)
    account = load(tmp_path / "mort.csv", tmp_path / "comb.csv").out
    assert "3 rows left out, as exact repeats" in account
    assert "1 value of year_of_death outside the codebook" in account
    records = stored(tmp_path)
    assert set(records.query("record == 'resident'").residence) == {"rural"}
    deaths = records.query("record == 'death'")
    assert (deaths.sex == "female").sum() == (mort.deceased_sex == 2).sum()


def test_removing_a_source_deletes_its_records(tmp_path, recode, load):
    load(write_stata(tmp_path / "a.dta", recode))
    assert jeevan("sources", "--remove", "mine", home=tmp_path / "home").status == 0
    assert not list((tmp_path / "home").rglob("*.parquet"))


def test_format_2_still_opens(tmp_path):
    """Two made-up households, with one death between them. Never write it again."""
    shutil.copytree(ROOT / "tests/stored/format_2", tmp_path / "home/imports")
    assert stored(tmp_path)[["record", "area", "age"]].to_numpy().tolist() == [
        ["resident", "Bihar", 30],
        ["resident", "Bihar", 41],
        ["death", "Bihar", 70],
    ]
    assert Store(tmp_path / "home").surveys().survey.tolist() == ["NFHS-4"]


def counts(caste, people):
    return pd.DataFrame(
        {"caste": caste, "age": ABRIDGED, "roster": people, "deaths": 3 * people * RATES}
    )


def test_unknown_ages_and_groups_inflate_the_rest(tmp_path):
    """A fifth of the SC deaths have no age. Then a tenth of all deaths have no caste."""
    sc, others = counts("SC", 4000), counts("Others", 5000)
    rows = [
        sc.assign(deaths=0.8 * sc.deaths),
        pd.DataFrame({"caste": ["SC"], "age": "Missing", "deaths": 0.2 * sc.deaths.sum()}),
        others,
        counts("Don't know", 1000).assign(roster=0),
    ]
    pd.concat(rows).to_csv(tmp_path / "a.csv", index=False)
    result = jeevan("life-table", tmp_path / "a.csv", "--exposure-years", "3")
    assert result.frame().subgroup.unique().tolist() == ["SC", "Others"]
    assert_allclose(result.frame().mx, np.tile(RATES * 100 / (100 - 10), 2))
    assert "their age is unknown" in result.err
    assert result.frame().caveat.str.contains("too narrow").all()


@pytest.mark.parametrize("flags", [[], ["--exposure-years", "0"], ["--exposure-years", "x"]])
def test_a_roster_needs_its_years(tmp_path, flags):
    counts("SC", 100).to_csv(tmp_path / "a.csv", index=False)
    assert "--exposure-years" in jeevan("life-table", tmp_path / "a.csv", *flags).refusal()


@pytest.mark.parametrize("freedom", [9, 29, 200])
def test_the_t_quantile(freedom):
    ((found,),) = duckdb.sql(render(f"select {{{{ t95({freedom}) }}}}")).fetchall()
    assert found == pytest.approx(stats.t.ppf(0.975, freedom), abs=0.0002)
