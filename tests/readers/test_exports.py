"""Long exports and other people's headings, made up in the publishers' layouts."""

import gzip
import re
import shlex

import pytest
from numpy.testing import assert_allclose

from jeevan.readers.formats import size_limits
from jeevan.readers.parsing.column_headings import heading
from made_up_files import printed_table
from support import ABRIDGED, LABELS, jeevan, made_up_table, write_csv, write_xlsx

RATES = made_up_table().mx.to_list()
BY_AGE = list(zip(LABELS, RATES, strict=True))


def keys(table, *columns):
    return set(table[list(columns)].itertuples(index=False, name=None))


@pytest.mark.parametrize(
    ("text", "name", "per", "sex"),
    [
        ("Death.Count", "deaths", None, None),
        ("No. of registered deaths (Female)", "deaths", None, "female"),
        ("Mid-year population ('000)", "exposure", 0.001, None),
        ("Male population in lakhs", "exposure", 0.00001, "male"),
        ("Population (thousands)", "exposure", 0.001, None),
        ("Deaths per 100,000", "mx", 100_000, None),
        ("mx_f", "mx", 1, "female"),
        ("ASDR (Males)", "mx", 1000, "male"),
        ("Number of person-years lived L(x,n)", "person_years", None, None),
        ("Under-five mortality rate (U5MR)", "q5", 1000, None),
        ("Country/ State/ UT Name", "area", None, None),
        ("Year of death", "year", None, None),
        ("Age at death", "age", None, None),
        ("Probability of dying between ages x and x + 1", "qx", None, None),
        ("Number surviving to age x", "lx", None, None),
        ("Total number of person-years lived above age x", "derived", None, None),
        ("Projected population (in '00)", "exposure", 0.01, None),
        ("Population (ten thousands)", "exposure", 0.0001, None),
        ("\u0926\u0930 / Death rate (per 1000)", "mx", 1000, None),
        ("IMR (95% CI)", "q0", 1000, None),
        ("age_to", None, None, None),
        ("PopName", "country", None, None),
        ("Probability of dying within a year", "qx", None, None),
        ("Number of deaths d(x,n)", "derived", None, None),
        *(
            (text, None, None, None)
            for text in ["Deaths (%)", "Infant deaths", "mx_lower", "SexID"]
        ),
        *((text, None, None, None) for text in ["Crude death rate", "Male/Female", "log m(x)"]),
    ],
)
def test_headings_by_their_words(text, name, per, sex):
    found = heading(text)
    assert (found.name, found.per, found.sex) == (name, per, sex)


def gbd():
    ages = ["<1 year", *(f"{label} years" for label in LABELS[1:])]
    others = [("<5 years", 0.01), ("0-6 days", 0.9), ("15-49 years", 0.002), ("All ages", 0.007)]
    rows = [["measure", "location", "sex", "age", "cause", "metric", "year", "val", "upper"]]
    for age, mx in [*zip(ages, RATES, strict=True), *others, ("Age-standardized", 0.009)]:
        for measure, cause, metric, value in [
            ("Deaths", "All causes", "Number", 5000),
            ("Deaths", "All causes", "Percent", 1),
            ("Deaths", "All causes", "Rate", mx * 1e5),
            ("Deaths", "Malaria", "Rate", mx * 1e3),
            ("DALYs (Disability-Adjusted Life Years)", "All causes", "Rate", mx * 1e6),
        ]:
            rows.append([measure, "Kerala", "Both", age, cause, metric, 2021, value, 2 * value])
    return rows


@pytest.mark.parametrize("flags", [[], ["--column", "mx=val"], ["--measure", "mx"]])
def test_gbd_gives_the_death_rate_from_all_causes(run, flags):
    table = run(gbd(), *flags).frame()
    assert_allclose(table.mx, RATES)
    assert table.ex_lower.isna().all()


def test_one_cause_is_no_life_table(run):
    message = run([row for row in gbd() if "All causes" not in row]).refusal()
    assert "no row is for all causes" in message


WPP_PLACES = {"World": 1.5, "India": 1, "Nepal": 2}


def wpp_rows(level):
    mx = made_up_table(level=level).mx
    widths = [1, 4, *[5] * 16, -1]
    for label, age, n, m, (q, lx, lived, ex) in zip(
        LABELS, ABRIDGED, widths, mx, printed_table(level), strict=True
    ):
        yield (
            label,
            age,
            n,
            m,
            q,
            1 - q,
            lx,
            lx * q,
            lived,
            0.9,
            lx * ex,
            ex,
            abs(n) / 2 if n > 0 else ex,
        )


def test_wpp_csv_keeps_indias_estimates_however_long_the_file(tmp_path, monkeypatch):
    head = "LocID,Location,VarID,Variant,Time,MidPeriod,SexID,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan"
    rows = [f"{head},mx,qx,px,lx,dx,Lx,Sx,Tx,ex,ax".split(",")] + [
        [1, place, 2, "Medium", year, year + 0.5, 2, "Female", *row]
        for place, level in WPP_PLACES.items()
        for year in (2022, 2023, 2024)
        for row in wpp_rows(level)
    ]
    path = write_csv(tmp_path / "WPP2024_Life_Table_Abridged_Medium_1950-2023.csv.gz", rows)
    path.write_bytes(gzip.compress(path.read_text().encode("utf-8-sig")))
    monkeypatch.setattr(size_limits, "MOST_ROWS", 100)
    table = jeevan("life-table", path).frame()
    assert keys(table, "area", "sex", "year") == {("India", "female", y) for y in (2022, 2023)}
    assert table.ex[0] == pytest.approx(printed_table(1)[0][3], abs=0.01)
    assert set(jeevan("life-table", path, "--country", "Nepal").frame().area) == {"Nepal"}


def test_wpp_workbook(tmp_path):
    def sheet(variant, year):
        head = [
            *("Index", "Variant", "Region, subregion, country or area *", "Notes", "Location code"),
            *("Type", "Parent code", "Year", "Age (x)", "Age interval (n)"),
            *("Central death rate m(x,n)", "Probability of dying q(x,n)"),
            *("Probability of surviving p(x,n)", "Number of survivors l(x)"),
            *("Number of deaths d(x,n)", "Number of person-years lived L(x,n)"),
            *("Survival ratio S(x,n)", "Person-years lived T(x)", "Expectation of life e(x)"),
            "Average number of years lived a(x,n)",
        ]
        titles = ["United Nations", "World Population Prospects 2024"]
        titles += ["File MORT/07-2: Male abridged life table, by region, annually for 1950-2100"]
        rows = [
            [1, variant, place, "", 356, "Country/Area", 5, year, *row[1:]]
            for place, level in WPP_PLACES.items()
            for row in wpp_rows(level)
        ]
        return [*[[]] * 10, *([None, title] for title in titles), [], [], [], head, *rows]

    sheets = {"Estimates": sheet("Estimates", 2023), "Medium variant": sheet("Medium", 2030)}
    path = write_xlsx(tmp_path / "w.xlsx", **sheets, NOTES=[["Notes"]])
    table = jeevan("life-table", path).frame()
    assert keys(table, "area", "sex", "year") == {("India", "male", 2023)}
    assert table.ex[0] == pytest.approx(printed_table(1)[0][3], abs=0.01)
    projected = jeevan("life-table", path, "--sheet", "Medium variant").frame()
    assert projected.caveat.str.contains("projection").all()


def test_columns_that_only_their_cells_explain(run):
    head = ["Indicator", "Period", "Dim1 type", "Dim1", "Dim2", "FactValueNumeric", "Value"]
    name = "nMx - age-specific death rate between ages x and x+n"
    rows = [
        [name, 2019, "Sex", sex, a, m, round(m, 2)] for sex in ("Male", "Female") for a, m in BY_AGE
    ]
    table = run([head, *rows]).frame()
    assert_allclose(table.query("sex == 'female'").mx, RATES)


@pytest.mark.parametrize(
    "ages",
    [
        ["&lt;1 year", *(f"{label} years" for label in LABELS[1:])],
        [f"[{label}]" for label in LABELS],
        [f"AGEGROUP_YEARS{a}" for a in ["00-01", "01-04", "05-09", *LABELS[3:-1], "85PLUS"]],
    ],
    ids=["the Observatory", "the Mortality Database", "the API"],
)
def test_whos_labels_for_ages(run, ages):
    head = ["SpatialDim", "TimeDim", "Dim1", "Dim2Type", "Dim2", "NumericValue"]
    rows = [["IND", 2019, "SEX_FMLE", "AGEGROUP", a, m] for a, m in zip(ages, RATES, strict=True)]
    table = run([head, *rows], "--measure", "mx").frame()
    assert keys(table, "sex", "year") == {("female", 2019)}
    assert (table.age.to_list(), table.mx.to_list()) == (ABRIDGED, RATES)


@pytest.mark.parametrize("head", [["x", "nNx", "nDx"], ["Age", "Ex", "Dx"]])
def test_counts_under_a_textbooks_symbols(run, head):
    assert_allclose(run([head, *([a, 1e6, m * 1e6] for a, m in BY_AGE)]).frame().mx, RATES)


def test_codes_for_age_groups_are_doubted(run):
    assert "If they are codes" in run([["age", "mx"], *enumerate(RATES)]).err
    assert "Check" not in run([["age", "mx"], *BY_AGE]).err


def test_sex_and_thousands_inside_headings(run):
    head = [
        "District",
        "Age",
        "Male deaths",
        "Male pop. ('000)",
        "Deaths - Females",
        "Female population",
    ]
    table = run([head, *(["Gaya", a, m * 1e6, 1000, m * 2e6, 1e6] for a, m in BY_AGE)]).frame()
    assert_allclose(table.query("sex == 'male'").mx, RATES)
    assert_allclose(table.query("sex == 'female'").mx / 2, RATES)
    assert set(table.area) == {"Gaya"}


def test_row_names_as_r_writes_them_and_row_numbers_that_are_not_ages(run):
    lines = [f'"{age}"\t{mx}' for age, mx in BY_AGE]
    assert_allclose(run("\n".join(['"mx"', *lines])).frame().mx, RATES)
    numbered = [["", "mx"], *enumerate(RATES)]
    assert "Missing: age" in run(numbered).refusal()


def test_a_short_pasted_row_is_never_guessed(run):
    lines = [
        "Age Total Male Female",
        *(f"{a} {m * 1e3:.2f} {m * 1e3:.2f} {m * 1e3:.2f}" for a, m in BY_AGE),
    ]
    lines[-1] = lines[-1].rpartition(" ")[0]
    assert "row 20" in (message := run("\n".join(lines)).refusal())
    assert "2 values under 3 headings" in message


@pytest.mark.parametrize(
    "rows",
    [
        [["umar", "dar"], *BY_AGE],
        [["Age", "D", "N"], *([a, round(m * 1e6), 10**6] for a, m in BY_AGE)],
        [["Age", "tote", "population"], *([a, round(m * 1e6), 10**6] for a, m in BY_AGE)],
        [["Age", "deaths", "living here"], *([a, round(m * 1e6), 10**6] for a, m in BY_AGE)],
        [["age", "mx", "rate per 1"], *([a, m, 1] for a, m in BY_AGE)],
        [["age", "mx", "model"], *([a, m, model] for model in "AB" for a, m in BY_AGE)],
        BY_AGE,
    ],
    ids=lambda rows: " ".join(map(str, rows[0])),
)
def test_the_flags_that_a_refusal_offers_work(run, rows):
    flags = []
    for _ in range(3):
        if (result := run(rows, *flags)).status == 0:
            break
        offer = re.search(r"(?:--(?:column|measure|per) (?:'[^']+'|[\w=]+) ?)+", result.refusal())
        flags += shlex.split(offer[0])
    assert flags
    assert_allclose(result.frame().mx[:19], RATES)


def test_where_and_one_bad_table(run):
    rows = [
        ["state", "age", "mx"],
        *([s, a, m] for s in ("Goa", "Assam", "Bihar") for a, m in BY_AGE),
    ]
    rows[25][2] = "?"
    assert re.search(r"row 26.*Assam.*\n.*1 of 3 tables", run(rows).refusal())
    assert set(run(rows, "--skip-bad-tables").frame().area) == {"Goa", "Bihar"}
    assert set(run(rows, "--where", "State=goa").frame().area) == {"Goa"}
    assert "There are: Goa, Assam, Bihar" in run(rows, "--where", "state=Goaa").refusal()


@pytest.mark.parametrize("column", ["lx", "qx"])
def test_a_table_in_which_everyone_has_died(run, column):
    """Nobody reaches 105, so e0 is the area under lx, with straight lines between its ages."""
    ages = [*range(0, 111)]
    lx = [round(100_000 * max(0, 1 - (age / 105) ** 4) ** 3) for age in ages]
    qx = [1 - b / a if a else 1 for a, b in zip(lx, [*lx[1:], 0], strict=True)]
    table = run([["age", column], *zip(ages, lx if column == "lx" else qx, strict=True)]).frame()
    assert table.ex[0] == pytest.approx(sum(lx) / 100_000 - 0.5, abs=0.02)
    assert "closed early" in table.caveat[0]


def test_districts_with_sexes_or_years_in_their_headings(run, bundled_home):
    def estimates(rows):
        found = run(rows, name="districts", home=bundled_home).frame()
        return keys(found, "district", "sex", "year", "q0")

    by_sex = [
        ["State", "District", "Year", "IMR - Male", "IMR - Female"],
        ["Bihar", "Gaya", 2012, 45, 52],
    ]
    assert estimates(by_sex) == {("Gaya", "male", 2012, 0.045), ("Gaya", "female", 2012, 0.052)}
    across = [
        ["Infant mortality rate"],
        ["State", "District", 2011, 2012],
        ["Bihar", "Gaya", 52, 49],
    ]
    across += [["", "Patna", 37, 31], ["", "State average", 50, 48], ["", "Nawada", 47, 46]]
    assert estimates(across) > {("Gaya", "total", 2011, 0.052), ("Patna", "total", 2012, 0.031)}
    assert len(estimates(across)) == 6


def test_financial_years_in_separate_files(tmp_path):
    files = [
        write_csv(tmp_path / f"{y}-{y - 1999}.csv", [["age", "mx"], *BY_AGE]) for y in (2017, 2018)
    ]
    result = jeevan("import", *files, "--source", "a", "--area", "Goa", home=tmp_path)
    assert re.findall(r"Years: (.*)\.", result.out) == ["2017", "2018"]
    alone = jeevan("import", files[0], "--source", "a", "--area", "Goa", home=tmp_path)
    assert "Years: 2017 to 2018." in alone.out
