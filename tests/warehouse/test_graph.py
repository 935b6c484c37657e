"""The rules that the layers keep, and that a build by source rests on. docs/development.md"""

import json
from functools import cache

import pytest

from jeevan.warehouse.plan import BRANCHES, OF_THE_BUNDLED

LAYERS = ["staging", "1_reference", "2_lane", "3_national", "4_analyses", "5_papers"]
LAYERS += ["marts", "front"]


@pytest.fixture(scope="module")
def models(workshop):
    nodes = json.loads((workshop / "target/manifest.json").read_text())["nodes"]
    return {name: node for name, node in nodes.items() if node["resource_type"] == "model"}


@pytest.fixture(scope="module")
def edges(models):
    found = [
        (node, models[parent])
        for node in models.values()
        for parent in node["depends_on"]["nodes"]
        if parent in models
    ]
    assert len(found) > 400
    return found


def layer(node):
    return next((n for n, name in enumerate(LAYERS) if name in node["fqn"]), len(LAYERS))


def branches(node):
    return {tag.removeprefix("branch_") for tag in node["tags"]}


def is_working(node):
    config = node["config"]
    return (
        config["database"] in ("work", "private")
        and config["materialized"] != "by_source"
        and "national" not in branches(node)
    )


def named(pairs):
    return [f"{child['name']} reads {parent['name']}" for child, parent in pairs]


def test_no_intermediate_reads_a_mart(edges):
    public = ("marts", "main")
    assert not named(
        (a, b) for a, b in edges if a["schema"] not in public and b["schema"] in public
    )


def test_nothing_reads_a_later_layer(edges):
    assert not named((a, b) for a, b in edges if layer(a) < layer(b))


def test_the_longest_path_is_at_most_35_models(models):
    @cache
    def depth(name):
        parents = (each for each in models[name]["depends_on"]["nodes"] if each in models)
        return 1 + max(map(depth, parents), default=0)

    assert max(map(depth, models)) <= 35


def test_every_tag_is_a_branch_that_a_build_knows(models):
    assert set().union(*map(branches, models.values())) == BRANCHES


def test_a_table_of_all_sources_is_not_made_from_a_batch(edges):
    """It would lose the other sources. Every batch of the national part has all that it needs."""
    assert not named(
        (a, b)
        for a, b in edges
        if is_working(b)
        and not (is_working(a) or a["config"]["materialized"] == "by_source")
        and "national" not in branches(a)
    )


def test_a_working_table_is_made_whenever_it_is_read(edges):
    def sure_to_run(node):
        return branches(node) | (OF_THE_BUNDLED if "national" in branches(node) else set())

    assert not named((a, b) for a, b in edges if is_working(b) and branches(b) - sure_to_run(a))


def test_the_reference_reads_no_import_but_for_its_name(edges):
    """It is not built again when an import changes."""
    assert not named(
        (a, b)
        for a, b in edges
        if "reference" in branches(a)
        and "reference" not in branches(b)
        and b["name"] != "stg_imports__files"
    )
