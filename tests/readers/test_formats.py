"""The same rates in every format, and the limits on size."""

import gzip
import zipfile
from datetime import date

import duckdb
import pytest

from jeevan.base.errors import JeevanError
from jeevan.inputs.files import read_file
from jeevan.readers.formats import size_limits as limits
from jeevan.readers.options import Options
from support import ABRIDGED, LABELS, made_up_table, write_csv, write_xlsx

RATES = made_up_table().mx.to_list()
ROWS = [["age", "mx"], *map(list, zip(LABELS, RATES, strict=True))]


def read(path, **flags):
    return read_file(path, Options.from_flags(flags))


def assert_has_the_rates(reading):
    assert reading.rows.age.tolist() == ABRIDGED
    assert reading.rows.mx.tolist() == RATES


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def write_parquet(path, rows):
    source = write_csv(path.with_suffix(".source"), rows)
    duckdb.read_csv(str(source)).write_parquet(str(path))
    return path


WRITERS = {
    "csv": write_csv,
    "tsv": lambda path, rows: write_csv(path, rows, delimiter="\t"),
    "xlsx": lambda path, rows: write_xlsx(path, Sheet1=rows),
    "parquet": write_parquet,
}


@pytest.mark.parametrize("packing", ["plain", "gzip", "zip"])
@pytest.mark.parametrize("kind", WRITERS)
def test_the_content_tells_the_format(tmp_path, kind, packing):
    path = WRITERS[kind](tmp_path / "rates.dat", ROWS)
    if packing == "gzip":
        path.write_bytes(gzip.compress(path.read_bytes()))
    if packing == "zip":
        zipped(path, {"folder/rates": path.read_bytes()})
    (reading,) = read(path.rename(tmp_path / "rates [1].dat"))
    assert_has_the_rates(reading)


def with_ages(**ages):
    changed = {ABRIDGED.index(int(start[1:])) + 1: cell for start, cell in ages.items()}
    return [[changed.get(n, age), mx] for n, (age, mx) in enumerate(ROWS)]


WORKBOOKS = {
    "ages as dates": with_ages(
        _0=0, _1=date(2024, 4, 1), _5=date(2024, 5, 9), _10=date(2014, 10, 1)
    ),
    "numbers as text": [[age, str(mx)] for age, mx in ROWS],
    "away from the corner": [[], [None, "Made-up rates"], [], *([None, None, *r] for r in ROWS)],
    "a remark beside it": [*ROWS[:3], [*ROWS[3], None, "check this"], *ROWS[4:]],
}


@pytest.mark.parametrize("name", WORKBOOKS)
def test_workbooks_as_people_keep_them(tmp_path, name):
    (reading,) = read(write_xlsx(tmp_path / "w.xlsx", About=[["Read me"]], Data=WORKBOOKS[name]))
    assert_has_the_rates(reading)
    assert "Sheets not read: 'About'" in " ".join(reading.notes)


def test_a_formula_with_no_stored_value_is_refused(tmp_path):
    rows = [*ROWS[:5], [ROWS[5][0], "=1/1000"], *ROWS[6:]]
    with pytest.raises(JeevanError, match="sheet 'Data', row 6, column mx"):
        read(write_xlsx(tmp_path / "w.xlsx", Data=rows))


def test_a_sheet_for_each_population(tmp_path):
    path = write_xlsx(tmp_path / "w.xlsx", Kerala=ROWS, Bihar=ROWS)
    assert [reading.rows.area[0] for reading in read(path)] == ["Kerala", "Bihar"]
    assert [reading.rows.area[0] for reading in read(path, sheet="bihar")] == ["Bihar"]
    with pytest.raises(JeevanError, match="There are: 'Kerala', 'Bihar'"):
        read(path, sheet="Goa")


def test_an_archive_reports_what_is_not_a_table_and_writes_nothing_outside(tmp_path):
    table = write_csv(tmp_path / "rates.csv", ROWS).read_bytes()
    members = {"../escaped.csv": table, "README.txt": "Hello", "__MACOSX/._x": b"\0\1"}
    (reading,) = read(zipped(tmp_path / "a.zip", members))
    assert_has_the_rates(reading)
    assert "README.txt" in reading.notes[-1]
    assert not list(tmp_path.parent.glob("**/escaped.csv"))


@pytest.mark.parametrize("kind", ["xlsx", "parquet", "gzip", "zip"])
def test_a_file_cut_short_is_refused(tmp_path, kind):
    path = WRITERS.get(kind, write_csv)(tmp_path / "rates", ROWS)
    if kind == "zip":
        zipped(path, {"rates": path.read_bytes()})
    content = gzip.compress(path.read_bytes()) if kind == "gzip" else path.read_bytes()
    path.write_bytes(content[:-40])
    with pytest.raises(JeevanError, match="damaged"):
        read(path)


def test_bombs_are_refused(tmp_path):
    zeros = bytes(2 * limits.ALWAYS_SAFE_BYTES)
    (tmp_path / "a.gz").write_bytes(gzip.compress(zeros))
    zipped(tmp_path / "a.zip", {"a.csv": zeros})
    zipped(tmp_path / "a.xlsx", {"xl/workbook.xml": zeros})
    for name in ["a.gz", "a.zip", "a.xlsx"]:
        with pytest.raises(JeevanError, match="zip bomb"):
            read(tmp_path / name)


def test_other_limits(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(limits.TABLE_SIZE.megabytes * limits.MEGABYTE + 1)
    (tmp_path / "long").write_text("age,mx\n" + "0,1\n" * limits.MOST_ROWS)
    zipped(tmp_path / "many", {str(n): "" for n in range(limits.MOST_MEMBERS + 1)})
    zipped(tmp_path / "nested", {"a.gz": gzip.compress(b"age,mx")})
    write_xlsx(tmp_path / "sparse", Data=[*ROWS, *[[]] * 5000, {"XFD": 1}])
    duckdb.sql("select 0 as age, 1 as mx from range(2e6::int)").write_parquet(
        str(tmp_path / "rows")
    )
    for name, message in {
        "huge": "over 2,000 MB",
        "long": "over 1,000,000 rows",
        "rows": "over 1,000,000 rows",
        "many": "over 200 files",
        "nested": "archive inside an archive",
        "sparse": "over 20,000,000 cells",
    }.items():
        with pytest.raises(JeevanError, match=message):
            read(tmp_path / name)


@pytest.mark.parametrize(
    ("offset", "value", "advice"), [(10, 9, "Deflate64.*Unzip it"), (8, 1, "encrypted. Unzip it")]
)
def test_a_zip_that_cannot_be_opened_here(tmp_path, offset, value, advice):
    content = bytearray(zipped(tmp_path / "a.zip", {"a.csv": "age,mx"}).read_bytes())
    content[content.index(b"PK\x01\x02") + offset] = value
    (tmp_path / "a.zip").write_bytes(content)
    with pytest.raises(JeevanError, match=advice):
        read(tmp_path / "a.zip")


def test_a_cut_zip_is_not_taken_for_a_table_that_is_too_big(tmp_path):
    with zipped(tmp_path / "a.zip", {"a.dta": "x"}).open("rb+") as file:
        file.truncate(40)
        file.truncate(limits.TABLE_SIZE.megabytes * limits.MEGABYTE + 1)
    with pytest.raises(JeevanError, match="Download it again"):
        read(tmp_path / "a.zip")
