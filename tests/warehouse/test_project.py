"""The dbt project itself: its unit tests, its graph, and a new year of SRS."""

import json
import shutil

import pytest

from made_up_year import add_a_year, assert_a_year_later
from support import build, connect, copy_project, dbt, jeevan, made_up_table


@pytest.fixture(scope="module")
def unit_run(workshop, tmp_path_factory):
    """A unit test takes its columns' types from a built warehouse."""
    project = shutil.copytree(workshop, tmp_path_factory.mktemp("unit") / "project")
    result = dbt(project, "test", "--select", "test_type:unit")
    return result, lambda name: json.loads((project / f"target/{name}.json").read_text())


def test_the_rules_pass_their_unit_tests(unit_run):
    result, read = unit_run
    assert result.returncode == 0, result.stdout
    assert [each["status"] for each in read("run_results")["results"]].count("pass") >= 15


def test_a_users_build_runs_none(bundled_home):
    log = (bundled_home / "logs/dbt.log").read_text()
    assert "has_unique_key_life_tables" in log and "unit_test.jeevan" not in log


def test_the_best_estimates_wait_for_no_analysis(unit_run):
    parents = unit_run[1]("manifest")["parent_map"]
    ancestors = ["model.jeevan.best_estimates"]
    for node in ancestors:
        ancestors += [each for each in parents[node] if each not in ancestors]
    assert "model.jeevan.quality_gate" in ancestors
    analyses = ["forecast", "lee_carter", "joinpoint", "baseline", "district_est", "single_year"]
    assert [node for node in ancestors if any(name in node for name in analyses)] == []


def test_every_mart_has_a_test_of_its_key(unit_run):
    nodes = unit_run[1]("manifest")["nodes"]
    # The others only copy or rearrange a tested mart.
    marts = {
        name
        for name, node in nodes.items()
        if name[:5] == "model" and {"marts", "front"} & {*node["fqn"]}
        if not {"compatibility", "front_sources"} & {*node["fqn"]}
    }
    tested = {node["attached_node"] for node in nodes.values() if "has_unique_key" in node["name"]}
    assert marts == tested and len(marts) > 50


@pytest.mark.slow
def test_a_new_year_of_srs_touches_the_seeds_alone(tmp_path):
    project = copy_project(tmp_path / "project")
    add_a_year(project, with_official_tables=True)
    rates = made_up_table(area="Goa", year=2019).assign(mx=lambda t: t.mx.where(t.age < 85, 0.06))
    rates.to_csv(tmp_path / "rates.csv", index=False)
    for source, flags in {"theirs": ["--official"], "mine": []}.items():
        jeevan("import", tmp_path / "rates.csv", "--source", source, *flags, home=tmp_path)
    build(tmp_path, "--vars", "{max_joinpoints: 1}", project=project)
    with connect(tmp_path) as warehouse:
        assert_a_year_later(warehouse, "official")
        oldest = warehouse.sql("from marts.life_tables where area = 'Goa' and age = 85").df()
    # SRS's rates are closed alike, whether they are bundled or imported.
    oldest = oldest.set_index("source")
    assert oldest.mx["mine"] == 0.06 < oldest.mx["theirs"] / 2
    assert oldest.caveat_codes["theirs"] == "open_rate_extrapolated"
