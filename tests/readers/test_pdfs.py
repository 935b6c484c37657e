"""Made-up reports: what is read, what is skipped, and what cannot pass."""

import pytest
from numpy.testing import assert_allclose

from jeevan.readers.formats import pdf
from made_up_files import per_1000, printed_table
from made_up_reports import Report
from support import jeevan


@pytest.fixture
def report(tmp_path):
    return Report(tmp_path / "report.pdf")


def births(result):
    return result.frame().query("age == 0").set_index(["area", "sex", "residence"])


def test_both_styles_of_heading_among_other_pages(report):
    report.prose()
    report.summary()
    report.life_tables("Jammu & Kashmir*, 2019-23", 1)
    report.chart()
    report.life_tables("Uttarkhand, 2011-15", 2, has_subscripts=True)
    result = jeevan("life-table", report.save())
    tables = births(result)
    assert len(tables) == 18
    for area, level, year in [("Jammu and Kashmir", 1, 2019), ("Uttarakhand", 2, 2011)]:
        table = tables.loc[area, "female", "rural"]
        assert table.ex == pytest.approx(printed_table(level * 1.25 * 0.9)[0][3], abs=0.005)
        assert table.year_from == year
    assert "Read 2 pages. Skipped 3 pages with no such table: 1, 2, 4." in result.err


@pytest.mark.parametrize("turn", [0, 90, -90])
def test_a_page_printed_sideways_or_under_a_watermark(report, turn):
    canvas = report.canvas
    canvas.setPageSize((900, 900))
    canvas.translate(*{0: (0, 0), 90: (900, 0), -90: (0, 900)}[turn])
    canvas.rotate(turn)
    for slant, x, size in [(45, 150, 60), (90, 40, 8)]:
        canvas.saveState()
        canvas.translate(x, 300)
        canvas.rotate(slant)
        canvas.setFont("Helvetica", size)
        canvas.drawString(0, 0, "Provisional 2023")
        canvas.restoreState()
    report.life_tables("Kerala, 2019-23", 1)
    tables = births(jeevan("life-table", report.save()))
    assert len(tables) == 9
    e0 = printed_table(1.25 * 0.9)[0][3]
    assert tables.ex["Kerala", "female", "rural"] == pytest.approx(e0, abs=0.005)


def test_rates_are_read_and_other_tables_by_age_are_not(report):
    report.by_age("Percent distribution of deaths by age-group, 2020", {"India": 3})
    report.by_age("Age-specific fertility rates by residence, 2020", {"India": 3})
    title = "Age-specific death rates by sex and residence, 2020"
    report.by_age(title, {"India": 1, "Tamil Nadu": 0.8})
    report.by_age(title, {"India": 1})
    result = jeevan("life-table", report.save())
    assert len(births(result)) == 18
    table = result.frame().query("area == 'Tamil Nadu' and sex == 'male' and residence == 'urban'")
    assert_allclose(table.mx * 1000, per_1000(0.8 * 0.75 * 1.1))


def swapped(first, second):
    def spoil(rows):
        for row in rows:
            row[first], row[second] = row[second], row[first]

    return spoil


def slipped_down(column):
    def spoil(rows):
        for row, cell in zip(rows[5:-1], [row[column] for row in rows[4:]], strict=False):
            row[column] = cell

    return spoil


SPOILS = {
    "qx of the other sex": swapped(4, 8),
    "lx of the other sex": swapped(5, 9),
    "Lx of the other sex": swapped(6, 10),
    "ex of the other sex": swapped(7, 11),
    "lx for Lx": swapped(5, 6),
    "qx a row late": slipped_down(4),
    "ex a row late": slipped_down(7),
    "a misprint": lambda rows: rows[9].__setitem__(4, "0.O1234"),
}


@pytest.mark.parametrize("name", SPOILS)
def test_a_slipped_column_is_named_and_can_be_left_out(report, name):
    def spoil(residence, rows):
        if residence == "Rural":
            SPOILS[name](rows)
        return rows

    report.life_tables("Bihar, 2019-23", 1, spoil=spoil)
    message = jeevan("life-table", report.save()).refusal()
    assert "page 1, line" in message
    assert "Bihar, male, rural" in message
    assert "--skip-bad-tables" in message
    kept = births(jeevan("life-table", report.path, "--skip-bad-tables")).index
    assert ("Bihar", "male", "rural") not in kept
    assert len(kept) >= 7


def test_blank_cells_move_no_value(report):
    def spoil(residence, rows):
        blank = range(4, 8) if residence == "Rural" else ()
        return [["" if n in blank or c == "..." else c for n, c in enumerate(row)] for row in rows]

    report.life_tables("Delhi, 2011-15", 1, spoil=spoil)
    tables = births(jeevan("life-table", report.save()))
    assert len(tables) == 8
    expected = printed_table(1.25 * 0.9)[0][3]
    assert tables.ex["Delhi", "female", "rural"] == pytest.approx(expected, abs=0.005)


def test_rates_whose_total_is_not_between_its_parts(report):
    report.by_age(
        "Death rates, 2020", {"Goa": 1}, lambda level: per_1000(2 if level == 1 else level)
    )
    assert "does not lie between" in jeevan("life-table", report.save()).refusal()


def test_a_scan_a_cut_file_and_too_many_pages(report, monkeypatch):
    for _ in range(3):
        report.chart()
    assert "it is a scan" in jeevan("life-table", report.save()).refusal()
    monkeypatch.setattr(pdf, "MOST_PAGES", 2)
    assert "3 pages, and the limit is 2" in jeevan("life-table", report.path).refusal()
    report.path.write_bytes(report.path.read_bytes()[:700])
    assert "damaged" in jeevan("life-table", report.path).refusal()
