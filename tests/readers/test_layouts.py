"""Each layout, on a small made-up file, as CSV and as a workbook."""

import pytest
from numpy.testing import assert_allclose

import made_up_files as made_up
from jeevan.base.errors import JeevanError
from jeevan.inputs.files import read_file
from jeevan.readers.options import Options
from support import ABRIDGED, LABELS, jeevan, made_up_rates, write_csv, write_xlsx


@pytest.fixture(params=["csv", "xlsx"])
def save(request, tmp_path):
    def write(rows, name="data"):
        path = tmp_path / f"{name}.{request.param}"
        return write_csv(path, rows) if request.param == "csv" else write_xlsx(path, Sheet1=rows)

    return write


@pytest.fixture
def read(save):
    def reading(rows, name="data", **flags):
        (only,) = read_file(save(rows, name), Options.from_flags(flags))
        return only

    return reading


def keys(rows, *columns):
    return set(rows[list(columns)].itertuples(index=False, name=None))


def test_rates_as_srs_prints_them(read):
    reading = read(made_up.srs_rates())
    assert keys(reading.rows, "area", "year_from") == {("Odisha", 2019)}
    for residence, r in made_up.RESIDENCES.items():
        for sex, s in made_up.SEXES.items():
            table = reading.rows.query(
                f"sex == '{sex.lower()}' and residence == '{residence.lower()}'"
            )
            assert table.age.tolist() == ABRIDGED
            assert_allclose(table.mx.astype(float) * 1000, made_up.per_1000(r * s))
    assert "a wide age group" in " ".join(reading.notes)


def test_years_across_with_a_changing_open_age(read):
    rates = made_up.per_1000(1)
    rows = [
        ["Age", 1990, 2000],
        *([a, "-" if n > 14 else m, m] for n, (a, m) in enumerate(zip(LABELS, rates, strict=True))),
    ]
    table = read([*rows, ["70+", 80.5, ""]], area="Kerala").rows
    assert table.groupby("year_from").age.max().to_dict() == {1990: 70, 2000: 85}
    assert table.query("year_from == 1990").mx.iloc[-1] == 0.0805


def test_a_block_takes_nothing_from_the_title_before_it(read):
    def block(title, level):
        return [
            [title],
            ["Age", "Rural", "Urban"],
            *zip(LABELS, *[made_up.per_1000(level)] * 2, strict=True),
        ]

    rows = read([["Death rates, 2019"], *block("Kerala, females", 1), *block("Bihar", 2)]).rows
    assert keys(rows, "area", "sex", "year_to") == {
        ("Kerala", "female", 2019),
        ("Bihar", "total", 2019),
    }


def test_counts_under_two_rows_of_headings(read):
    head = [["", "Male", "", "Female", ""], ["Age", *["Deaths", "Population"] * 2]]
    rows = read([*head, *([age, 30, 200, 20, 100] for age in LABELS)]).rows
    assert keys(rows, "sex", "deaths", "exposure") == {("male", 30, 200), ("female", 20, 100)}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (made_up.srs_rates("Deaths by age, Kerala, 2019"), "do not look like death rates"),
        ([["Age", "Male", "Female"], *([a, 90 - a, 92 - a] for a in ABRIDGED)], "do not look like"),
        (
            [["Age", "Male", "Female"], *zip(LABELS, *[made_up_rates()] * 2, strict=True)],
            "could be",
        ),
        ([["Age", "Male", "Male"], ["0", 3, 4]], "do not tell columns B and C apart"),
        ([*made_up.srs_rates()[:9], ["teens", *[1.5] * 9]], "row 10, column A: 'teens' is not"),
        ([*made_up.srs_rates()[:4], ["babes", *[1.5] * 9]], "row 5, column A: 'babes' is not"),
    ],
    ids=["deaths", "ex", "per 1", "same heading", "bad age", "bad first age"],
)
def test_cross_tables_that_could_be_misread_are_refused(read, rows, message):
    with pytest.raises(JeevanError, match=message):
        read(rows)


def test_srs_life_table_sheet(save):
    result = jeevan("life-table", save(made_up.srs_sheet({"India": 1, "J&K": 2, "Nowhere": 3})))
    births = result.frame().query("age == 0").set_index(["area", "sex", "residence"])
    assert len(births) == 26
    assert keys(births, "year_from", "year_to") == {(2011, 2015)}
    expected = made_up.printed_table(2 * 1.25 * 0.9)[0][3]
    assert births.ex["Jammu and Kashmir", "female", "rural"] == pytest.approx(expected)
    assert "Nowhere, female, urban, 2011-2015: it is blank" in result.err


HLD = [made_up.HLD_HEADINGS, *made_up.hld_table(2, country="NPL"), *made_up.hld_table(1, 210)]


def test_hld_keeps_india_and_closes_with_the_original_ex(save):
    result = jeevan("life-table", save(HLD))
    table = result.frame()
    assert keys(table, "area", "sex", "year_from", "year_to") == {("Kerala", "female", 2011, 2015)}
    assert table.mx.iloc[-1] == pytest.approx(made_up_rates()[-1])
    assert "other countries" in result.err


def test_hld_as_a_spreadsheet_saves_it(read):
    rows = [["Downloaded life tables"], [name.upper() for name in HLD[0]]]
    rows += [[float(cell) if isinstance(cell, int) else cell for cell in row] for row in HLD[1:]]
    assert keys(read(rows).rows, "area", "sex", "residence", "dimension") == {
        ("Kerala", "female", "total", "all")
    }


def test_hld_for_another_country(read):
    assert set(read(HLD, country="npl").rows.area) == {"NPL"}


def test_hld_leaves_out_an_impossible_table_and_says_so(read):
    reading = read([*HLD, *made_up.hld_table(1.5, 120)[1:]])
    assert set(reading.rows.area) == {"Kerala"}
    assert "(Bihar, female, 2011-2015, age 1): the table must start at age 0" in " ".join(
        reading.notes
    )


def test_wpp(read):
    reading = read([["Death rates"], *made_up.wpp()], "mxF5")
    assert keys(reading.rows, "area", "sex", "year_from", "year_to") == {
        ("India", "female", 2010, 2014),
        ("India", "female", 2015, 2019),
    }
    assert_allclose(reading.rows.mx[:19].astype(float), made_up_rates())
    assert "projections" in " ".join(reading.notes)


def test_wpp_needs_its_sex(read):
    with pytest.raises(JeevanError, match="--sex"):
        read(made_up.wpp())
    assert set(read(made_up.wpp(), sex="male").rows.sex) == {"male"}


def test_model_life_tables(read):
    assert keys(read(made_up.model_tables()).rows, "sex", "subgroup") == {
        (sex, level) for sex in ("male", "female") for level in ("60", "62.5")
    }


def test_census(read):
    reading = read(made_up.census({"JAMMU & KASHMIR": 5, "NCT OF DELHI": 7}))
    assert reading.kind == "populations"
    assert len(reading.rows) == 2 * 9 * 17
    assert keys(reading.rows, "area", "year_to", "exposure") == {
        ("Jammu and Kashmir", 2011, 5),
        ("Delhi", 2011, 7),
    }


def test_ahs_indicators(read):
    rows = read(made_up.ahs_indicators()).rows.set_index(["area", "sex", "residence"])
    assert len(rows) == 6 + 9
    assert rows.loc[("Odisha", "female", "rural"), ["q0", "q5"]].tolist() == [0.055, 0.075]
    assert rows.loc[("Bihar", "total", "total"), ["q0_lower", "q0_upper"]].tolist() == [
        0.035,
        0.045,
    ]


DISTRICTS = [["state", "district", "year", "imr"], ["Bihar", "Aurangabad", 2010, 48]]


def test_one_district_name_in_two_states(read):
    rows = read([*DISTRICTS, ["Maharashtra", "Aurangabad", 2010, 31]]).rows
    assert keys(rows, "area", "q0") == {("Bihar", 0.048), ("Maharashtra", 0.031)}


CHILDREN = [["agegrp", "women", "child_born", "child_surviving"], ["15-19", 100, 20, 18]]


def test_children_born_and_surviving(read):
    assert keys(read(CHILDREN).rows, "age", "women", "born", "dead") == {(15, 100, 20, 2)}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([*DISTRICTS, ["BIHAR", "aurangabad", 2010, 50]], "row 3, .*duplicate of row 2"),
        ([DISTRICTS[0], ["Bihar", "Gaya", 2010, 0.048]], "may not be per 1,000"),
        ([*DISTRICTS, ["Bihar", "Gaya", 2010, 4800]], "row 3, column imr: .*as many deaths"),
        ([*CHILDREN, ["20-24", 100, 20, 28]], "row 3, .*than were born"),
        ([*CHILDREN, ["20-29", 100, 20, 18]], "row 3, .*five-year groups"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_impossible_child_mortality_is_refused(read, rows, message):
    with pytest.raises(JeevanError, match=message):
        read(rows)


def test_hld_pads_its_codes_in_the_files_for_single_tables(read):
    rows = [HLD[0], *(["IND", "0210", "0000", "00", "000", *row[5:]] for row in HLD[20:])]
    assert keys(read(rows).rows, "area", "residence", "dimension") == {("Kerala", "total", "all")}


@pytest.mark.parametrize(
    ("words", "caste"), [("SCHEDULED CASTES", "SC"), ("Scheduled Tribe", "ST")]
)
def test_a_census_table_for_one_caste(read, words, caste):
    rows = made_up.census({"BIHAR": 5})
    rows[0][-1] += f" FOR {words}"
    assert keys(read(rows).rows, "dimension", "subgroup") == {("caste", caste)}
