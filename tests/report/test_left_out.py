"""A warehouse of many areas still gives a report that can be mailed."""

import shutil

import pytest

from browsing import opened, search
from jeevan.report import left_out
from support import connect, jeevan

# Made-up figures for every district, by sex, for ten years, as a corrected register has them.
DISTRICTS = """
insert into own_estimates by name
select
    model.* replace (
        'everywhere' as import_name, places.place as place, places.code as code, sexes.sex as sex,
        year as year_from, year as year_to, year::varchar as period, year = 2023 as is_latest,
        60 + hash(places.place, sexes.sex, year) % 15000 / 1000 as value
    )
from (from own_estimates where import_name = 'crs_mp' and measure = 'e0' limit 1) as model,
    places, range(2014, 2024) as years (year),
    (values ('total'), ('male'), ('female')) as sexes (sex)
where places.kind = 'district'
"""
FIRST_OWN_MATCH = """(places) => places.filter((place) => {
    const box = Object.assign(document.querySelector("#search"), { value: place });
    box.dispatchEvent(new Event("input"));
    const offered = [...document.querySelectorAll("#matches li")].map((each) => each.textContent);
    return !offered.includes(`${place} · Your data "everywhere"`);
})"""


def test_the_command_says_what_it_leaves_out_and_how_to_ask(odd_names_home, tmp_path, monkeypatch):
    def report(*flags):
        result = jeevan("report", "--out", tmp_path / "a.html", *flags, home=odd_names_home)
        assert result.status == 0, result.err
        return result.err, (tmp_path / "a.html").read_text()

    monkeypatch.setattr(left_out, "MOST_OTHER_AREAS", 1)
    (said, short), (nothing, whole) = report(), report("--area", "all")
    assert "3 of odd" in said and "--area NAME" in said and nothing == ""
    assert len(short) < len(whole) - 1000
    assert "2 of odd" in report("--area", "=CMD()")[0]
    assert "no life table for" in jeevan("report", "--area", "Oz", home=odd_names_home).refusal(2)


@pytest.mark.slow
def test_every_one_of_700_districts_is_found_with_its_figure(odd_names_home, tmp_path, browser):
    shutil.copy(odd_names_home / "jeevan.duckdb", tmp_path)
    with connect(tmp_path, read_only=False) as warehouse:
        warehouse.execute(DISTRICTS)
        mine = "import_name = 'everywhere' and sex = 'total' and is_latest"
        values = dict(
            warehouse.sql(f"select place, value from own_estimates where {mine}").fetchall()
        )
    assert jeevan("report", home=tmp_path).status == 0
    assert len(values) > 700 and (tmp_path / "report.html").stat().st_size < 10e6
    with opened(browser, tmp_path / "report.html") as page:
        assert page.evaluate(FIRST_OWN_MATCH, list(values)) == []
        for place in ["Pune (Maharashtra)", "Hamirpur (Uttar Pradesh)"]:
            assert search(page, place, "ArrowDown") == place
            assert page.inner_text("#headline .big") == f"{values[place]:.1f} years"
