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


def test_no_caste_or_tribe_is_none_of_the_three(tmp_path, recode, load):
    has_none = recode.sh36 == 4
    asked = recode.assign(sh35=np.where(has_none, 993, 991), sh36=recode.sh36.mask(has_none))
    load(write_stata(tmp_path / "a.dta", recode))
    expected = stored(tmp_path).caste
    load(write_stata(tmp_path / "a.dta", asked))
    assert stored(tmp_path).caste.tolist() == expected.tolist()


@pytest.fixture
def ahs_districts():
    files = made_up.ahs_files(np.random.default_rng(1), 2000, 8)
    return [rows.assign(district=rows.id % 2 + 1, psu_id=range(len(rows))) for rows in files]


def saved(tmp_path, **files):
    for name, rows in files.items():
        rows.to_csv(tmp_path / name, index=False)
    return [tmp_path / name for name in files]


def test_ahs_repeats_differ_in_their_mask_alone(tmp_path, load, ahs_districts):
    mort, comb = ahs_districts
    again = pd.concat([mort, mort[:7].assign(psu_id=range(10**6, 10**6 + 7))])
    assert "7 rows left out, as exact" in load(*saved(tmp_path, mort=again, comb=comb)).out


def test_an_ahs_district_with_no_deaths_leaves_that_round(tmp_path, load, ahs_districts):
    """District 2 has, in round 2, only repeats of round 1's deaths."""
    mort, comb = ahs_districts
    mort = mort.query("district == 1 or year_of_death < 2010")
    result = load(*saved(tmp_path, mort=mort, comb=comb))
    assert "Left out 1 district of Rajasthan from AHS round 2, with no deaths" in result.out
    members = stored(tmp_path).query("record == 'resident'").survey.value_counts()
    assert members["AHS round 1"] == (comb.year == 1).sum()
    assert members["AHS round 2"] == len(comb.query("year == 2 and district == 1"))


def test_ahs_files_for_each_district_with_labels(tmp_path, load, ahs_districts):
    sexes = {1: "Male", 2: "Female"}
    labels = {
        **{"state": {8: "RAJASTHAN"}, "district": {1: "ALWAR", 2: "SAWAI MADHOPUR"}},
        **{"rural": {1: "Rural", 2: "Urban"}, "sex": sexes, "deceased_sex": sexes},
        **{"social_group_code": {1: "SC", 2: "ST", 3: "Other"}, "usual_residance": {1: "Yes"}},
        "religion": {1: "Hindu", 2: "Muslim", 3: "Christian", 4: "Sikh"},
    }
    mort, comb = ahs_districts
    load(*saved(tmp_path, mort=mort, comb=comb))
    expected = stored(tmp_path)
    parts = {
        f"ahs-{kind}-{district}.csv": part.astype(object).replace(labels)
        for kind, rows in {"mort": mort, "comb": comb}.items()
        for district, part in rows.groupby("district")
    }
    result = load(*saved(tmp_path, **parts))
    assert "Only some districts of Rajasthan" in result.out, result.err
    found, expected = (
        rows.sort_values(list(rows), ignore_index=True) for rows in (stored(tmp_path), expected)
    )
    pd.testing.assert_frame_equal(found, expected)
    twice = load(*saved(tmp_path, **parts, mort=mort))
    assert "would count twice" in twice.refusal()


def test_a_missing_ahs_weight_is_the_stratums(tmp_path, load, ahs_districts):
    mort, comb = (rows.assign(wt=10 * rows.district + rows.rural) for rows in ahs_districts)
    load(*saved(tmp_path, mort=mort.assign(wt=mort.wt.where(mort.id % 3 > 0)), comb=comb))
    assert stored(tmp_path).query("record == 'death'").weight.sum() == mort.wt.sum()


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
    result = jeevan("life-table", tmp_path / "a.csv", *flags)
    assert "--exposure-years" in result.refusal(2 if flags else 1)


@pytest.mark.parametrize("freedom", [9, 29, 200])
def test_the_t_quantile(freedom):
    ((found,),) = duckdb.sql(render(f"select {{{{ t95({freedom}) }}}}")).fetchall()
    assert found == pytest.approx(stats.t.ppf(0.975, freedom), abs=0.0002)
