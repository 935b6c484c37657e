"""One build with made-up imports of every kind."""

from itertools import product

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import made_up_files as made_up
from support import ABRIDGED, build, connect, jeevan, made_up_rates, made_up_table, seed, write_csv

pytestmark = pytest.mark.slow

ODD_NAME = "'; drop table marts.life_tables; -- {{ 1 }}"
SIZES = {"ANDHRA PRADESH": 8000, "KARNATAKA": 6000, "KERALA": 3000, "TAMIL NADU": 7000}
SIZES |= {"ASSAM": 3000, "TRIPURA": 4000}


def made_up_counts(area, years=(2019,), castes=("SC", "ST", "Other")):
    random = np.random.default_rng(list(area.encode()))
    tables = []
    for key in product(years, ["male", "female"], ["rural", "urban"], castes):
        table = pd.DataFrame(
            dict(zip(["year", "sex", "residence", "caste"], key, strict=True)) | {"age": ABRIDGED}
        )
        table["population"] = random.integers(2_000, 90_000, len(table))
        table["deaths"] = random.poisson(
            table.population * made_up_rates(level=random.uniform(0.7, 1.5))
        )
        tables.append(table.assign(area=area))
    return pd.concat(tables)


KERALA = made_up_counts("Kerala", range(2015, 2020))
WITHOUT_ST = made_up_counts("Punjab", castes=["SC", "Other"])
GIVEN_TOTAL = pd.DataFrame(
    {"area": "Punjab", "year": 2019, "sex": "total", "residence": "rural", "caste": "SC"}
    | {"age": ABRIDGED, "population": 1000, "deaths": 100}
)
# Men's table closes at 85+ and women's at 80+.
UNEVEN = pd.concat(
    pd.DataFrame({"sex": sex, "age": ages, "deaths": deaths, "population": 100})
    for sex, ages, deaths in [("male", ABRIDGED, 10), ("female", ABRIDGED[:-1], 5)]
).assign(area=ODD_NAME, year=2019)
HLD = [
    made_up.HLD_HEADINGS,
    # The copy comes first, so that order cannot be what finds it.
    *made_up.hld_table(1.0, 250, 2012),
    *made_up.hld_table(2.0, 250, 2011),
    *made_up.hld_table(1.0, 80, 2012),
    *made_up.hld_table(1.02, 80, 2011),
    *made_up.hld_table(1.5, 120, ex_level=1.2),
    *made_up.hld_table(1.3, 0, reference="1000.1"),
    *made_up.hld_table(1.4, 0, reference="999.1"),
]


PATCHY = {
    **dict.fromkeys(["Kerala", "Tamil Nadu"], range(2001, 2006)),
    **{"Karnataka": [2001, 2002, 2004, 2005], "Andhra Pradesh": [2003, 2005]},
}

# e0 passes e1 when the infant rate falls below about 0.014.
INFANT_RATES = {
    "Early": [0.010, 0.009, 0.008, 0.007],
    "Midway": [0.020, 0.017, 0.011, 0.0095],
    "Relapsed": [0.021, 0.0105, 0.018, 0.019],
    "Twice": [0.022, 0.0085, 0.023, 0.0075],
    "Closing": [0.040, 0.036, 0.032, 0.028],
    "Widening": [0.030, 0.033, 0.035, 0.037],
}


def crossing(area, infant_rates):
    tables = [made_up_table(area=area, year=year) for year in (2001, 2003, 2005, 2007)]
    for table, rate in zip(tables, infant_rates, strict=True):
        table.loc[0, "mx"] = rate
    return pd.concat(tables)


@pytest.fixture(scope="module")
def marts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("imports")
    frames = {
        "counts": pd.concat([KERALA, WITHOUT_ST, GIVEN_TOTAL]),
        "uneven": UNEVEN,
        "twins": pd.concat(made_up_table(area=area, year=2019) for area in ["Goa", "Sikkim"]),
        "crossing": pd.concat(crossing(area, rates) for area, rates in INFANT_RATES.items()),
        "patchy": pd.concat(
            made_up_table(level=1 + n / 4 + year % 10 / 2000, area=area, year=year)
            for n, (area, years) in enumerate(PATCHY.items())
            for year in years
        ),
        "minority": pd.concat(
            made_up_table(level=level, area=area, year=2011)
            for area, level in [("Kerala", 0.6), ("Tamil Nadu", 0.7)]
        ),
        "removed": made_up_table(area="Goa", year=2019),
    }
    files = {name: [list(f), *f.to_numpy().tolist()] for name, f in frames.items()} | {
        "hld": HLD,
        "census": made_up.census(SIZES),
        "models": made_up.model_tables(),
        "ahs": made_up.ahs_indicators(),
        "sheet": made_up.srs_sheet({"Manipur": 0.6, "Haryana": 3}),
        "printed": [
            row
            for year in range(2001, 2007)
            for row in made_up.srs_rates(f"Death rates, Tripura, {year}", 0.97 ** (year - 2000))
        ],
    }
    home = folder / "home"
    for name, rows in files.items():
        flags = ["--source", name, *["--official"] * (name in ("sheet", "printed"))]
        result = jeevan("import", write_csv(folder / name, rows), *flags, home=home)
        assert result.status == 0, result.err
    jeevan("sources", "--remove", "removed", home=home)
    build(home, "--vars", "{current_year: 2008}")
    with connect(home) as connection:
        yield lambda mart: connection.table(f"marts.{mart}").df()


@pytest.mark.parametrize(
    "kept", [[], ["sex"], ["residence"], ["caste"], ["sex", "residence"], ["sex", "caste"]], ids=str
)
def test_totals_are_sums_of_counts(marts, kept):
    sums = KERALA.groupby([*kept, "year", "age"])[["deaths", "population"]].sum()
    tables = marts("life_tables").query("source == 'counts' and area == 'Kerala' and ~is_smoothed")
    tables = tables.rename(columns={"subgroup": "caste"})
    for column in ["sex", "residence", "caste"]:
        tables = tables[tables[column].isin(["total", "all"]) != (column in kept)]
    tables = tables.sort_values([*kept, "year", "age"])
    assert_allclose(tables.mx, sums.deaths / sums.population)
    assert tables.aggregation.str.startswith("Sum of").all()
    assert (tables.ex_lower < tables.ex).all()


def test_smoothing_pools_the_counts(marts):
    sums = KERALA.groupby("age")[["deaths", "population"]].sum()
    table = marts("life_tables").query(
        "source == 'counts' and is_smoothed and sex == 'total' and residence == 'total' "
        "and dimension == 'all'"
    )
    assert_allclose(table.mx, sums.deaths / sums.population)


def test_no_total_is_made_from_some_of_its_parts_or_over_a_given_one(marts):
    punjab = marts("life_tables").query("source == 'counts' and area == 'Punjab'")
    assert set(punjab.subgroup) == {"SC", "Other"}
    assert set(punjab.query("sex == 'total' and residence == 'rural' and subgroup == 'SC'").mx) == {
        0.1
    }


def test_parts_with_different_age_groups_are_summed_on_the_shared_ones(marts):
    total = marts("life_tables").query("source == 'uneven' and sex == 'total'")
    assert set(total.area) == {ODD_NAME}
    assert total.age.tolist() == ABRIDGED[:-1]
    assert_allclose(total.mx, [*[15 / 200] * 17, 25 / 300])


@pytest.mark.parametrize("year", [2013, 2019])
def test_regions_weight_their_states_by_the_census(marts, year):
    tables = marts("life_tables").query(f"source == 'srs' and year == {year} and ~is_smoothed")
    census = seed("population/census_populations").pivot_table("population", "age", "area", "sum")
    weights = census[[name.title() for name in list(SIZES)[:4]]].reindex(ABRIDGED).ffill()
    if year >= 2014:
        weights["Telangana"] = weights["Andhra Pradesh"] * 0.414
        weights["Andhra Pradesh"] *= 0.586
    states = tables.query("dimension == 'all'").pivot(index="age", columns="area", values="mx")
    expected = np.average(states[list(weights)], weights=weights, axis=1)
    # The rate at 85+ is extrapolated from the region's own.
    assert_allclose(tables.query("subgroup == 'South'").mx[:-1], expected[:-1])


def test_a_region_keeps_the_same_states_or_has_no_row(marts):
    """Karnataka is missing in one year of five, and Andhra Pradesh is there in only two."""
    south = marts("life_expectancy").query("source == 'patchy' and subgroup == 'South'")
    assert south.year.tolist() == [2001, 2002, 2004, 2005]
    assert set(south.aggregation.str[:42]) == {"Rates of Karnataka, Kerala, Tamil Nadu, we"}
    assert np.ptp(south.e0) < 0.05


def test_a_region_needs_half_its_people(marts):
    """Kerala and Tamil Nadu hold five twelfths of this South."""
    assert set(marts("life_expectancy").query("source == 'minority'").dimension) == {"all"}


def test_suspect_tables_are_listed_and_left_out(marts):
    found = marts("data_quality").query("source == 'hld' and severity == 'suspect'")
    assert sorted(found[["expectation", "area", "year_from"]].to_numpy().tolist()) == [
        ["published_ex_follows_from_the_rates", "Bihar", 2011],
        ["table_is_not_a_copy", "Rajasthan", 2012],
        ["table_is_the_latest_version", "India", 2011],
    ]
    kept = marts("life_expectancy").query("source == 'hld'").set_index(["area", "year_from"])
    assert set(kept.index) == {
        ("India", 2011),
        ("Punjab", 2011),
        ("Punjab", 2012),
        ("Rajasthan", 2011),
    }
    assert kept.published_e0["India", 2011] == pytest.approx(made_up.printed_table(1.3)[0][3])


def test_with_no_evidence_the_first_twin_stays_with_a_warning(marts):
    found = marts("data_quality").query("source == 'twins'").set_index("area").severity
    assert found.to_dict() == {"Goa": "warning", "Sikkim": "suspect"}


def test_other_kinds_reach_their_own_marts(marts):
    assert len(marts("model_life_tables").query("age == 0")) == 4
    assert "models" not in set(marts("life_tables").source)
    assert (
        marts("populations").query("source == 'census'").population.sum()
        == sum(SIZES.values()) * 9 * 17
    )
    districts = marts("district_mortality").query("source == 'ahs'")
    assert (len(districts), districts.caveat.count()) == (15, 1)
    assert "Madeupur has q0 0.048 but q5 0.03" in " ".join(marts("data_quality").detail)


def test_sources_lists_the_imports(marts):
    imported = set(marts("sources").query("origin == 'imported'").source)
    assert imported == {
        *("counts", "uneven", "twins", "crossing", "hld", "census", "models", "ahs"),
        *("sheet", "printed", "patchy", "minority"),
    }


def test_official_tables_fill_gaps_and_overrule_nothing(marts):
    best = marts("best_estimates").query("sex == 'total' and residence == 'total'")
    best = best.set_index(["area", "year"])
    table = made_up.printed_table(0.6)
    manipur = best.loc["Manipur", 2013]
    assert manipur[["basis", "source", "is_latest"]].tolist() == ["official", "sheet", False]
    assert_allclose(manipur[["e0", "e60"]].tolist(), [table[0][3], table[13][3]])
    official = marts("life_expectancy").query("source == 'sheet' and area == 'Manipur'")
    assert_allclose(official.official_e0, official.published_e0)
    # The made-up table is far from the bundled 69.1, so it is not the table behind that figure.
    assert best.e0["Haryana", 2013] == 69.1
    assert best.table_source["Haryana", 2013] != "sheet"


def test_five_years_of_printed_rates_give_a_computed_figure(marts):
    computed = marts("best_estimates").query("basis == 'computed'")
    assert set(computed.area) == {"Tripura"}
    assert computed.year.value_counts().to_dict() == {2003: 9, 2004: 9}


def test_the_four_states_of_a_crossover(marts):
    years = marts("crossover_years").query("source == 'crossing' and pivot_age == 1")
    years = years.set_index("area")
    assert years.status.to_dict() == {
        "Early": "before the series began",
        "Midway": "crossed",
        "Twice": "crossed",
        "Relapsed": "crossed and fell back",
        "Closing": "not yet",
        "Widening": "not yet",
    }
    assert years.crossover_year.dropna().to_dict() == {"Midway": 2005, "Twice": 2007}
    assert years.first_crossed_year[["Relapsed", "Twice"]].tolist() == [2003, 2003]
    assert "not closing" in years.note["Widening"]
    # At 0.002 a year, 0.028 reaches the threshold in seven years.
    assert years.extrapolated_year.dropna().to_dict() == {"Closing": pytest.approx(2014, abs=0.5)}


def test_a_change_at_one_age_is_put_down_to_that_age(marts):
    change = marts("decompositions").query(
        "area == 'Closing' and method == 'arriaga' and is_whole_series"
    )
    # The infant rate also sets ax at ages 1-4, which is worth a few thousandths of a year.
    assert_allclose(change.contribution, [change.e0_change.iloc[0], *[0] * 18], atol=0.005)
    assert change.e0_change.iloc[0] > 0.5
    split = marts("crossover_decomposition").query("area == 'Closing' and pivot_age == 5")
    assert split[["start_year", "end_year"]].to_numpy().tolist() == [[2001, 2005], [2005, 2007]]
    assert_allclose(split.below_share, 1)


def test_gaps_between_tables_that_close_at_different_ages(marts):
    gap = marts("gaps").query("source == 'uneven' and method == 'arriaga'")
    assert set(gap.comparison) == {"female - male"}
    assert gap.age.tolist() == ABRIDGED[:-1]
    # Under constant rates of 0.05 and 0.1, ex is 20 and 10 at every age.
    assert_allclose(gap.ex_gap, 10)
    assert gap.contribution.sum() == pytest.approx(10)


def test_every_comparison_is_made(marts):
    gaps = marts("gaps").query("source == 'counts' and area == 'Kerala' and year_to == year_from")
    tables = gaps.drop_duplicates(["comparison", "sex", "residence", "subgroup", "year"])
    assert tables.comparison.value_counts().to_dict() == dict.fromkeys(
        ["female - male", "urban - rural"], 3 * 4 * 5
    )
