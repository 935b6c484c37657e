from datetime import date, datetime

import pytest

from jeevan.readers.layouts.table_titles import read_title
from jeevan.readers.parsing.ages import OPEN, parse_age
from jeevan.readers.parsing.cells import clean
from jeevan.readers.parsing.numbers import decimal_mark, parse_number
from jeevan.readers.parsing.periods_and_people import parse_period

AGES = {
    (0, 0): ["<1", "Below 1", "under one", "Less than 1 year"],
    (0, 1): ["0-1"],
    (1, 4): ["1-4", "1 to 4", "01-Apr", "4-Jan", "01/04/2024", date(2024, 4, 1), 45383, "1-4 yrs"],
    (1, 5): ["1-5", "01-May"],
    (5, 9): ["5\u20139", "05-Sep", "9-May", datetime(2023, 5, 9), "2024-09-05 00:00:00", "5-9*"],
    (10, 14): ["Oct-14", "14-Oct", date(2014, 10, 1), date(2024, 10, 14), "'10-14", "Age 10-14"],
    (80, 85): ["80+85"],
    (85, OPEN): ["85+", "85 and above", "85 & over", ">=85", "85 years and above", "85+ years"],
    (5, None): ["5", 5.0, "5.0", "5e+00"],
}


@pytest.mark.parametrize(("cell", "group"), [(c, g) for g, cells in AGES.items() for c in cells])
def test_ages(cell, group):
    assert parse_age(clean(cell)) == group


@pytest.mark.parametrize("cell", ["", "old", "2.5", "9-5", "-5", "200", "03-Mar", date(2024, 6, 7)])
def test_what_is_not_an_age(cell):
    with pytest.raises(ValueError, match="not an age"):
        parse_age(clean(cell))


@pytest.mark.parametrize(
    ("cell", "period"),
    [
        ("2011-15", (2011, 2015)),
        ("1998-02", (1998, 2002)),
        ("2011\u20132015", (2011, 2015)),
        (2019, (2019, 2019)),
        ("2019.0", (2019, 2019)),
    ],
)
def test_periods(cell, period):
    assert parse_period(clean(cell)) == period


@pytest.mark.parametrize("cell", ["19", "2015-2011", "2011-01", "2015.5", date(2008, 12, 1)])
def test_what_is_not_a_period(cell):
    with pytest.raises(ValueError, match="not a year"):
        parse_period(clean(cell))


@pytest.mark.parametrize(
    ("cell", "mark", "number"),
    [
        ("1,23,456", "point", 123456),
        ("1,234.5", "point", 1234.5),
        ("1.234,5", "comma", 1234.5),
        ("1\u00a0234,5", "comma", 1234.5),
        ("8e-05", "point", 0.00008),
        ("12.3*", "point", 12.3),
        ("12.3\u00b9", "point", 12.3),
        ("12.3 (a)", "point", 12.3),
        ("\u0967\u0968.\u0969", "point", 12.3),
        *((cell, "point", None) for cell in ["NA", "-", "...", "\u2026", ""]),
    ],
)
def test_numbers(cell, mark, number):
    assert parse_number(clean(cell), mark) == number


@pytest.mark.parametrize("cell", ["0,048", "12,5", "1 2", "about 3", "inf", "1e999", "-1", "#REF!"])
def test_what_is_not_a_number(cell):
    with pytest.raises(ValueError, match=r"^is "):
        parse_number(cell, "point")


@pytest.mark.parametrize(
    ("cells", "separator", "mark"),
    [
        (["1,234", "0,048"], ";", "comma"),
        (["1,234", "1,23,456"], ";", "point"),
        (["1,234", "12"], ",", "point"),
        (["12.345", "5000"], ",", "point"),
    ],
)
def test_the_decimal_mark_is_decided_by_evidence(cells, separator, mark):
    assert decimal_mark(cells, separator, are_counts=True) == mark


@pytest.mark.parametrize("cells", [["1,234", "12"], ["1.234", "963"]])
def test_the_decimal_mark_is_never_guessed(cells):
    with pytest.raises(ValueError, match="--decimal"):
        decimal_mark(cells, ";", are_counts=True)


@pytest.mark.parametrize(
    ("title", "area"),
    [
        ("Death rates by sex and residence, Orissa, 2019", "Odisha"),
        ("NCT of Delhi, 2011-15", "Delhi"),
        ("India: Kerala, rural females", "Kerala"),
        ("North Goa, 2019", "North Goa"),
        ("Wayanad, Kerala, 2019", "Wayanad (Kerala)"),
        ("Wayanad, India, 2019", "Wayanad"),
        ("Office of the Registrar General, India", None),
        ("Kerala and Bihar compared", None),
        ("Source: a survey of Bihar", None),
    ],
)
def test_a_title_never_puts_a_table_in_the_wrong_area(title, area):
    assert read_title([title]).area == area
