"""Each release's example models and cookbook, as it shipped them, on a home that it left."""

import re
import shutil
from ast import parse

import pandas as pd
import pytest

from support import ROOT, build, connect, jeevan, last_run

RELEASES = ROOT / "tests/stored/releases"
REGIONS = "select count(distinct subgroup) as n from marts.life_expectancy where source = 'srs'"
# The first release took SRS's rate at 85+ as reported, and that has since been corrected.
AS_FIRST_RELEASED = "{srs_open_rate: reported, max_joinpoints: 0, forecast_methods: [pooled]}"


def answers_to_the_cookbook(home, release):
    queries = (RELEASES / release / "cookbook.sql").read_text().split(";\n")[:-1]
    assert len(queries) > 15
    with connect(home) as warehouse:
        answers = [warehouse.sql(sql).df() for sql in queries]
    assert [sql for sql, rows in zip(queries, answers, strict=True) if rows.empty] == []
    return answers


def take_models_of(release, home):
    shutil.rmtree(home / "own_models", ignore_errors=True)
    shutil.copytree(RELEASES / release / "own_models", home / "own_models")


@pytest.mark.parametrize("release", sorted(path.name for path in RELEASES.iterdir()))
def test_each_cookbook_runs_on_a_fresh_clone(bundled_home, release):
    assert answers_to_the_cookbook(bundled_home, release)


def arguments_of(signatures):
    """By macro: its arguments in order, and how many of them have no default."""
    found = {}
    for signature in signatures:
        [macro] = parse(f"def {signature}: pass").body
        names = [each.arg for each in macro.args.args]
        found[macro.name] = names, len(names) - len(macro.args.defaults)
    return found


@pytest.mark.parametrize("release", sorted(path.name for path in RELEASES.iterdir()))
def test_each_released_macro_can_be_called_as_it_was(release):
    text = "".join(path.read_text() for path in (ROOT / "macros").rglob("*.sql"))
    now = arguments_of(re.findall(r"\{%-? macro (.*?)\s*-?%\}", text, re.DOTALL))
    then = arguments_of((RELEASES / release / "macros.txt").read_text().splitlines())
    assert len(then) > 40 and then.keys() - now.keys() == set()
    broken = {
        macro: (names, now[macro][0])
        for macro, (names, needed) in then.items()
        if now[macro][0][: len(names)] != names or now[macro][1] > needed
    }
    assert broken == {}


@pytest.mark.slow
def test_a_home_from_before_the_regions_builds_and_keeps_its_answers(tmp_path):
    home = shutil.copytree(RELEASES / "69a2b9e", tmp_path / "home")
    shutil.copytree(ROOT / "tests/stored/format_2", home / "imports")
    said = build(home, "--vars", AS_FIRST_RELEASED).out
    assert f"set srs_regions to true in {home / 'vars.yml'}" in said
    found = jeevan("query", "from marts.distance_to_kerala order by area", home=home).frame()
    pd.testing.assert_frame_equal(found, pd.read_csv(home / "distance_to_kerala.csv"), rtol=1e-9)
    # A region's rows would be taken for India's here.
    losses = answers_to_the_cookbook(home, "69a2b9e")[6].set_index("area").change
    india = "from marts.life_expectancy where source = 'srs' and area = 'India' and year_from ="
    before, during = (
        jeevan("query", f"{india} {year} and year_to = {year}", home=home).frame().e0.item()
        for year in (2019, 2021)
    )
    assert losses["India"] == round(during - before, 1)

    take_models_of("fb9f654", home)
    build(home, "--vars", AS_FIRST_RELEASED)
    assert jeevan("query", "from marts.distance_to_kerala", home=home).frame().area.is_unique
    assert answers_to_the_cookbook(home, "fb9f654")


@pytest.mark.slow
def test_a_home_with_regions_keeps_them_and_only_its_own_models_are_built(home):
    take_models_of("51484b3", home)
    (home / "own_models/gone.sql").write_text("{{ config(materialized='view') }} select 1 as x")
    build(home)
    (home / "own_models/gone.sql").unlink()
    build(home)
    assert last_run(home)["built"] == {"parts": [], "imports": []}
    assert "does not exist" in jeevan("query", "from marts.gone", home=home).refusal()
    assert len(jeevan("query", "from marts.distance_to_kerala", home=home).frame()) == 23
    assert jeevan("query", REGIONS, home=home).frame().n.item() == 1 + 6
    assert (home / "data_docs/index.html").exists()


@pytest.mark.parametrize(
    ("witness", "is_older"),
    [("69a2b9e", True), ("fb9f654", True), ("format_2", True), ("format_4", False), ("", False)],
)
def test_a_homes_age_is_told_by_its_history_or_its_imports(
    tmp_path, without_dbt, witness, is_older
):
    if witness.startswith("format"):
        shutil.copytree(ROOT / "tests/stored" / witness, tmp_path / "imports")
    elif witness:
        shutil.copytree(RELEASES / witness / "history", tmp_path / "history")
    for _ in range(2):
        assert ("regions are left out" in jeevan("build", home=tmp_path).out) == is_older
        assert last_run(tmp_path)["vars"] == ({"srs_regions": False} if is_older else {})
    (tmp_path / "vars.yml").write_text("srs_regions: true")
    assert "regions are left out" not in jeevan("build", home=tmp_path).out
    assert last_run(tmp_path)["vars"] == {"srs_regions": True}


@pytest.mark.parametrize("is_older", [True, False])
def test_with_no_history_the_database_tells(home, without_dbt, is_older):
    shutil.rmtree(home / "history")
    if is_older:
        with connect(home, read_only=False) as warehouse:
            warehouse.execute("drop table seeds.census_populations")
    assert jeevan("build", home=home).status == 0
    assert (home / "vars.yml").exists() == is_older


def test_a_slip_in_the_homes_vars_names_the_file(home):
    (home / "vars.yml").write_text("srs_region: true")
    assert f"{home / 'vars.yml'}: there is no var" in jeevan("build", home=home).refusal(2)
