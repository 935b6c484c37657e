"""A tidy file as people save it gives the clean file's table, or a message with the cause."""

import csv
import io
import re

import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal

from support import ABRIDGED, LABELS, jeevan, made_up_table, write_xlsx

RATES = made_up_table().mx.to_list()
CLEAN = "area,sex,year,age,mx\n" + "".join(
    f"Odisha,female,2019,{age},{mx:.6f}\n" for age, mx in zip(LABELS, RATES, strict=True)
)
PER_1000 = re.sub(r"0\.\d+", lambda rate: f"{float(rate[0]) * 1000:.3f}", CLEAN)
BARE_AGES = re.sub(r"-\d+|\+", "", CLEAN)
ROW_40 = re.search(r".*,40-44,.*\n", CLEAN)[0]


@pytest.fixture
def run(tmp_path):
    def life_table(content, *flags):
        path = tmp_path / "rates.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return jeevan("life-table", path, *flags)

    return life_table


def test_the_command_gives_what_the_warehouse_would(run, life_table, warehouse):
    table = run(CLEAN).frame()
    assert list(table) == warehouse.table("marts.life_tables").columns
    assert table.ex.tolist() == life_table(made_up_table(sex="female")).ex.tolist()
    assert table.iloc[0, :9].tolist() == [
        *("rates", "Odisha", "female", "total", "all", "all", 2019, 2019, 2019)
    ]


SAME = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows code page": CLEAN.replace("-", "\u2013").encode("cp1252"),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": re.sub(r"0\.(\d+)", r'"0,\1"', CLEAN),
    "Excel's separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "title and notes": f"Made-up rates\n\n{CLEAN}\nSource: nobody, 2024\n",
    "blank rows and a trailing separator": CLEAN.replace("\n", ",\n\n") + ",,,,,\n",
    "capitals": CLEAN.upper(),
    "spaces": CLEAN.replace(",", " , "),
    "ages as dates": CLEAN.replace("1-4", "01-Apr")
    .replace(",5-9", ",05-Sep")
    .replace("10-14", "Oct-14"),
    "ages in words": CLEAN.replace(",0,", ",Below 1,").replace("85+", "85 and above"),
    "ages that name the next start": re.sub(r"-(\d+)", lambda end: f"-{int(end[1]) + 1}", CLEAN),
    "bare ages": BARE_AGES,
    "an old name": CLEAN.replace("Odisha", "ORISSA"),
    "rows in any order": "\n".join([CLEAN.splitlines()[0], *sorted(CLEAN.splitlines()[1:])]),
    "0-4 beside its parts": CLEAN + "Odisha,female,2019,0-4,0.009\n",
    "a total": CLEAN + "Odisha,female,2019,All ages,0.007\nTotal,,,,0.5\n",
    "a column of its own": CLEAN.replace("\n", ",checked\n"),
    "semicolons in a remark": CLEAN.replace("\n", ",one; two; three\n"),
    "a footnote mark": CLEAN.replace(ROW_40, ROW_40.strip() + "*\n"),
    "rate_per_1000": PER_1000.replace("mx", "rate_per_1000"),
    "asdr": PER_1000.replace("mx", "ASDR"),
    "a row of units": PER_1000.replace("mx\n", "rate\n,,,(years),(per 1000)\n"),
}


@pytest.fixture(scope="module")
def clean_table(tmp_path_factory):
    path = tmp_path_factory.mktemp("clean") / "rates.csv"
    path.write_text(CLEAN)
    return jeevan("life-table", path).frame()


@pytest.mark.parametrize("name", SAME)
def test_same_table(run, clean_table, name):
    assert_frame_equal(run(SAME[name]).frame(), clean_table, check_exact=True)


@pytest.mark.parametrize(
    "name", [name for name, text in SAME.items() if isinstance(text, str) and ";" not in text]
)
def test_same_table_from_a_workbook(tmp_path, clean_table, name):
    def typed(cell):
        return float(cell) if re.fullmatch(r"[\d.]+", cell) else cell

    rows = [list(map(typed, row)) for row in csv.reader(io.StringIO(SAME[name], newline=""))]
    table = jeevan("life-table", write_xlsx(tmp_path / "rates.xlsx", Sheet1=rows)).frame()
    assert_frame_equal(table, clean_table, check_exact=True)


REFUSED = {
    "": "the file is empty",
    "area,age,mx\n": "no rows of data",
    CLEAN.replace("mx", "value"): "row 2, column value: .*give --measure mx.$",
    CLEAN.replace("mx", "rate"): "row 2, column rate: .*ambiguous.*give --per 1.$",
    CLEAN.replace("mx", "asdr"): "row 2, column asdr: .*times India.*give --per 1.$",
    PER_1000: "row 2, column mx: .*too high.*--per 1000",
    CLEAN.replace(",40-44,", ",40-44,-"): "row 11, column mx: .* is negative",
    CLEAN.replace(",40-44,", ",40-44,about "): "row 11, column mx: 'about .* is not a number",
    CLEAN.replace(",40-44,0.", ",40-44,0,"): "row 11: there are more cells than headings",
    CLEAN.replace(",40-44,", ',40-44,"'): "row 11: .*quotation mark",
    CLEAN.replace(
        ROW_40, "Odisha,female,2019,40-44,NA\n"
    ): "row 11, column mx .*this rate is missing",
    CLEAN.replace(ROW_40, ROW_40.replace("Odisha", "")): "row 11, column area: the cell is empty",
    CLEAN.replace(ROW_40, ""): "row 10, .*gap in age",
    BARE_AGES.replace(ROW_40.replace("-44", ""), ""): "row 10, .*gap in age",
    re.sub(r".*,1-4,.*\n", "", CLEAN): "row 2, .*gap in age",
    CLEAN + ROW_40: "row 21, .*more than once",
    CLEAN.replace("40-44", "40-49"): "row 11, .*overlap",
    CLEAN.replace("40-44", "forty"): "row 11, column age: 'forty' is not an age",
    CLEAN[: CLEAN.rindex("Odisha")]: "row 19, .*must be open",
    re.sub(r"0\.\d+", "0", CLEAN): "row 20, .*open group has no rate above zero",
    CLEAN.replace("female", "2"): "row 2, column sex: .*codes as words",
    CLEAN.replace("year", "MX"): "columns MX and mx mean the same",
    CLEAN.replace("Odisha", "\u041e\u0434\u0438\u0448\u0430").encode("cp1251"): "--encoding",
    bytes(range(256)): "not a table",
}


@pytest.mark.parametrize(("content", "message"), REFUSED.items(), ids=REFUSED.values())
def test_refused(run, content, message):
    result = run(content)
    assert re.search(rf"rates\.csv.*{message}", result.refusal()), result.err
    assert result.out == ""


def test_flags_supply_what_the_file_leaves_out(run, clean_table):
    content = re.sub(r"(?m)^(?:[^,]*,){3}", "", PER_1000.replace("mx", "rate"))
    flags = ["--area", "Orissa", "--sex", "F", "--year", "2019", "--per", "1000"]
    assert_frame_equal(run(content, *flags).frame(), clean_table)


def test_a_flag_never_overrides_a_column(run, clean_table):
    result = run(CLEAN, "--sex", "male")
    assert_frame_equal(result.frame(), clean_table)
    assert "--sex was not used" in result.err


def test_rows_left_out_are_reported(run):
    assert "Left out 2 rows (21, 22): a total" in run(SAME["a total"]).err


def test_an_unknown_area_keeps_its_name(run):
    result = run(CLEAN.replace("Odisha", "Odissha"))
    assert set(result.frame().area) == {"Odissha"}
    assert "Did you mean Odisha?" in result.err


def test_counts_in_indian_grouping(run):
    rows = (
        f'{age},"{mx * 1e7:,.0f}","1,00,00,000"' for age, mx in zip(ABRIDGED, RATES, strict=True)
    )
    table = run("\n".join(["age,deaths,population", *rows])).frame()
    assert_allclose(table.mx, RATES)
    assert (table.ex_lower < table.ex).all()


@pytest.mark.parametrize("years", [2, 3, 5])
def test_deaths_over_several_years_are_never_taken_for_one_years(run, years):
    def counts(times):
        rows = (
            f"{a},{mx * 1e6 * times:.0f},1000000\n" for a, mx in zip(ABRIDGED, RATES, strict=True)
        )
        return "age,deaths,population\n" + "".join(rows)

    period = ["--year", f"2011-{2010 + years}"]
    assert f"--exposure-years {years}" in run(counts(years), *period).refusal()
    summed = run(counts(years), *period, "--exposure-years", years).frame()
    assert_allclose(summed.mx, RATES)
    assert summed.caveat.isna().all()
    yearly = run(counts(1), *period)
    assert_allclose(yearly.frame().mx, RATES)
    assert "taken as person-years" in yearly.err


@pytest.mark.parametrize("columns", [["qx", "ex"], ["lx", "person_years"], ["mx", "ax", "width"]])
def test_its_own_columns_read_back(run, clean_table, columns):
    content = clean_table[["sex", "age", *columns]].to_csv(index=False)
    table = run(content.replace("person_years", "Lx")).frame()
    assert_allclose(table.ex, clean_table.ex, rtol=1e-9)


def test_a_zero_open_rate_is_announced(run):
    result = run(re.sub(r"85\+,.*", "85+,0", CLEAN))
    assert 3 < result.frame().ex.iloc[-1] < 8
    assert "extrapolated" in result.err


def test_a_missing_file(tmp_path):
    assert "absent.csv: No such file" in jeevan("life-table", tmp_path / "absent.csv").refusal()
