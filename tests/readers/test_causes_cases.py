"""Files of causes as people bring them. The right values were worked out from their figures."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from jeevan import api
from support import ROOT, advice_in, jeevan

pytestmark = pytest.mark.filterwarnings("ignore::jeevan.api.JeevanWarning")
CASES = ROOT / "tests/cases/causes"
KERALA = pd.read_csv(CASES / "causes_grand_total.csv")
NESTED = pd.read_csv(CASES / "nested_ranges.csv")
TOP = NESTED[~NESTED.cause.str.contains("Lung|Coronary|attack")]
ALL = pd.read_csv(CASES / "all_deaths.csv")


def causes(data, **options):
    data = CASES / data if isinstance(data, str) else data
    return api.causes(data, **options).set_index("cause")


@pytest.mark.parametrize(
    ("name", "options", "cause", "years"),
    [
        ("nested_ranges.csv", {}, "Tumours (C00-D48)", 1.602),
        ("causes_grand_total.csv", {}, "Injuries", 1.653),
        ("causes_last_closed.csv", {}, "Injuries", 1.602),
        ("one_cause_some_ages.csv", {"life_table": ALL}, "Drowning", 0.593),
        ("causes_na.csv", {}, "Breast cancer", 1.525),
        ("list_and_code_columns.txt", {}, "Tumours", 1.602),
        ("cause_matrix.csv", {"causes": "rates"}, "Tumours", 1.602),
        ("stepped_causes.xlsx", {}, "Tumours", 1.602),
        ("code_v00.csv", {}, "External causes", 1.602),
    ],
)
def test_years_lost(name, options, cause, years):
    found = causes(name, **options)
    assert found.years_lost[cause] == pytest.approx(years, abs=0.005)
    if name != "causes_grand_total.csv":
        assert found.years_lost[found.part_of.isna()].sum() == pytest.approx(14.35, abs=0.05)


@pytest.mark.parametrize(
    ("name", "cause", "share"),
    [
        ("causes_of_which.csv", "Other causes", 0.551),
        ("causes_total_with_codes.csv", "Heart disease", 0.264),
        ("causes_age_not_stated.csv", "Injuries", 0.10),
    ],
)
def test_shares(name, cause, share):
    assert causes(name).share[cause] == pytest.approx(share, abs=0.002)


def test_an_age_with_deaths_and_no_causes_is_warned_of():
    assert causes("causes_one_age_missing.csv").caveat_warnings.str.contains("No cause has").all()


@pytest.mark.parametrize("word", ["Overall", "कुल", "মোট / Total"])
def test_the_words_for_a_total_hold_for_every_command(word):
    rows = KERALA.replace({"Grand Total": word})
    assert causes(rows).share["Heart disease"] == pytest.approx(0.264, abs=0.002)
    assert_allclose(api.life_table(rows).mx[0], 5625 / 662755)


def test_a_row_that_may_be_the_total_is_asked_about(tmp_path):
    KERALA.replace({"Grand Total": "Yhteensä"}).to_csv(path := tmp_path / "a.csv", index=False)
    [flags] = advice_in(jeevan("causes", path))
    found = jeevan("causes", path, *flags).frame().set_index("cause")
    assert found.share["Heart disease"] == pytest.approx(0.264, abs=0.002)


def test_a_total_and_a_subtotal_are_known_by_their_sums():
    rows = TOP.assign(cause=TOP.cause.str[:4])
    both = rows[rows.cause != "Ever"].groupby("age", sort=False).deaths.sum().to_numpy()
    found = causes(
        pd.concat([ALL.assign(cause="Yhteensä"), rows, ALL.assign(cause="Pitkä", deaths=both)])
    )
    assert found.part_of.dropna().to_dict() == {"Hear": "Pitkä", "Tumo": "Pitkä"}
    assert found.years_lost["Tumo"] == pytest.approx(1.602, abs=0.005)
    assert not found.caveat_codes.str.contains("taken_as_all").any()


def test_a_sum_among_a_few_deaths_may_be_chance():
    ages = ["0-14", "15-44", "45-69", "70+"]
    few = {"Falls": [1, 2, 6, 9], "Burns": [6, 7, 2, 1], "Bites": [7, 9, 8, 10], "Total": [50] * 4}
    assert causes(pd.DataFrame({"age": ages} | few), life_table=ALL).part_of.isna().all()


def test_ranges_that_only_overlap_are_not_added_up():
    odd = NESTED[NESTED.cause.str.contains("Lung")].assign(cause="Smoking (C33-C34, J40-J47)")
    found = causes(pd.concat([TOP, odd]))
    assert found.part_of.dropna().tolist() == ["Unplaced"]
    assert found.years_lost["Tumours (C00-D48)"] == pytest.approx(1.602, abs=0.005)


def test_a_label_with_two_codes_and_a_code_with_a_star():
    rows = pd.read_csv(CASES / "list_and_code_columns.txt", sep="\t")
    rows.loc[rows["Short Cause List Code"] == "SL-03", "Short Cause List"] = "Tumours"
    found = causes(rows)
    assert found.years_lost.sum() == pytest.approx(14.35, abs=0.05) and len(found) == 2
    starred = pd.read_csv(CASES / "code_v00.csv").replace({"V00": "*U01.1"})
    assert causes(starred).years_lost.filter(like="Special").item() == pytest.approx(
        1.602, abs=0.005
    )


def test_na_is_none_with_a_warning_beyond_a_causes_ages_and_refused_among_them():
    assert causes("causes_na.csv").caveat_codes.str.contains("na_is_none").all()
    rows = TOP.astype({"deaths": object}).reset_index(drop=True)
    rows.loc[30, "deaths"] = "NA"
    with pytest.raises(api.JeevanError, match="row 32, column deaths: there is no figure"):
        causes(rows)


def gbd(names, measure="Deaths"):
    rows = pd.concat(
        [TOP.assign(cause=TOP.cause.str[:4]).replace(names), ALL.assign(cause="All causes")]
    )
    labels = {"population_group_name": "All Population", "location_name": "Kerala, Urban"}
    rows = rows.assign(**labels, measure_name=measure, metric_name="Rate", year=2021)
    rows["val"] = 1e5 * rows.pop("deaths") / rows.pop("population")
    return rows.rename(columns={"age": "age_name", "cause": "cause_name"})


GBD = {"Tumo": "Total cancers", "Hear": "Myocarditis", "Ever": "Venomous animal contact"}


def test_gbds_labels_and_its_fourth_level():
    rows = gbd(GBD)
    inner = rows.query("cause_name == 'Total cancers'").assign(cause_name="Acute myeloid leukemia")
    found = causes(pd.concat([rows, inner.assign(val=inner.val / 9), gbd(GBD, "Incidence")]))
    assert found.part_of.dropna().to_dict() == {"Acute myeloid leukemia": "Total cancers"}
    assert found.years_lost["Total cancers"] == pytest.approx(1.602, abs=0.005) and len(found) == 4
    table = api.life_table(rows)
    assert (table.area[0], table.residence[0]) == ("Kerala", "urban") and table.caveat.isna().all()


@pytest.mark.parametrize("measure", ["Incidence", "YLLs (Years of Life Lost)", "YLDs", "Visits"])
def test_only_what_is_declared_to_be_deaths_is_read(measure):
    with pytest.raises(api.JeevanError, match="no row is of deaths"):
        causes(gbd(GBD, measure))


def test_an_exports_rates_are_never_taken_for_its_numbers():
    rates = gbd(GBD)
    both = pd.concat([rates, rates.assign(metric_name="Number", val=7 * rates.val)])
    found = causes(both, column="deaths=val", life_table=ALL)
    assert found.deaths.sum() == pytest.approx(7 * 1e5 * (ALL.deaths / ALL.population).sum())


def test_an_export_with_no_ages_is_told_so():
    rows = gbd(GBD).query("age_name == '0'")
    for each in (rows.assign(age_name="All ages"), rows.drop(columns="age_name")):
        with pytest.raises(api.JeevanError, match="no ages"):
            causes(each)
