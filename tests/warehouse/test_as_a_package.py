"""The two example projects, which take Jeevan from a git URL with `dbt deps`."""

import json
import shutil

import duckdb
import pandas as pd
import pytest

from installing import committed, install
from support import OFFICIAL_TO, ROOT, dbt, jeevan, made_up_table, replace_in, seed

pytestmark = pytest.mark.slow

# Beside the example's own models.
MORE_MODELS = {
    "from_counts": """{{ jeevan.life_table('(
        select state as "State name", year, age, round(mx * 50000) as deaths, 50000 as population,
            uuid() as id from ' ~ ref('rates') ~ ')', by=['"State name"', 'year'], method='chiang'
    ) }}""",
    "unchecked": """
        with given as (
            select 1 as table_id, 'greville' as method_name, 'total' as sex, age, mx,
                {{ jeevan.null_measures(but='mx') }}
            from {{ ref('rates') }} where state = 'Bihar' and year = 2023
        )
        select * from ({{ jeevan.life_table_from('given') }})
    """,
    "per_1000": """
        with given as (select *, rate_per_1000 as mx from {{ ref('death_rates') }})
        select * from ({{ jeevan.life_table('given', by=['state', 'year']) }})
    """,
    "key_too_short": "{{ jeevan.life_table(ref('rates'), by='state') }}",
    "no_partner": """
        with one as (from {{ ref('rates') }} where state = 'Bihar')
        select * from ({{ jeevan.decompose('one', ref('rates'), by=['state', 'year']) }})
    """,
}
REFUSED = {
    "per_1000": "Is it per 1,000?",
    "key_too_short": "this age appears more than once in one table",
    "no_partner": "decompose: Kerala, 20",
}


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    return committed(tmp_path_factory.mktemp("repository")).as_uri()


def example(name, folder, url, requirement):
    """A copy of it, and a function that runs dbt there, in an environment of its own."""
    project = shutil.copytree(ROOT / "examples" / name, folder / name)
    install(folder / "venv", requirement)

    def run(*arguments, **more):
        python = folder / "venv/bin/python"
        return dbt(project, *arguments, python=python, JEEVAN_URL=url, PYTHONPATH="", **more)

    assert (fetched := run("deps")).returncode == 0, fetched.stdout
    return project, run


def artifact(project, name):
    return json.loads((project / f"target/{name}.json").read_text())


@pytest.fixture(scope="module")
def macros(url, tmp_path_factory):
    """Our Python is not installed."""
    project, run = example("dbt_macros", tmp_path_factory.mktemp("macros"), url, None)
    for name, sql in MORE_MODELS.items():
        (project / f"models/{name}.sql").write_text(sql)
    said = run("build").stdout
    assert (project / "target/run_results.json").exists(), said
    with duckdb.connect(project / "state_tables.duckdb", read_only=True) as connection:
        yield project, said, lambda name: connection.table(name).df()


def test_an_ordinary_profile_builds_only_its_own_models_and_gets_no_warning(macros):
    project, said, _ = macros
    results = artifact(project, "run_results")["results"]
    assert {each["unique_id"].split(".")[1] for each in results} == {"state_tables"}
    failed = {
        x["unique_id"].split(".")[2]: x["message"] for x in results if x["status"] != "success"
    }
    assert failed.keys() == REFUSED.keys() and all(REFUSED[x] in failed[x] for x in failed)
    assert "WARNING" not in said
    assert "doc.jeevan.__overview__" not in artifact(project, "manifest")["docs"]


def test_the_macro_equals_the_command(macros, tmp_path):
    project, _, table = macros
    key, columns = ["area", "year", "age"], ["mx", "ax", "qx", "lx", "person_years", "ex"]
    counts = table("from_counts").rename(columns={"State name": "area"})
    counts[[*key, "deaths", "population"]].to_csv(tmp_path / "counts.csv", index=False)
    for ours, arguments, more in [
        (table("life_tables"), [project / "seeds/death_rates.csv"], []),
        (counts, [tmp_path / "counts.csv", "--method", "chiang"], ["ex_lower", "ex_upper"]),
    ]:
        theirs = jeevan("life-table", *arguments).frame().set_index(key).sort_index()
        ours = ours.rename(columns={"state": "area"}).set_index(key).sort_index()
        assert len(ours) == 4 * 19
        assert ours[columns + more].to_numpy() == pytest.approx(theirs[columns + more], rel=1e-12)
    bihar = table("life_tables").query("state == 'Bihar' and year == 2023")
    assert table("unchecked").sort_values("age").ex.tolist() == pytest.approx(bihar.ex.tolist())


def test_each_states_gains_add_up_to_its_own_change(macros):
    e0 = (
        macros[2]("life_tables").query("age == 0").pivot(index="state", columns="year", values="ex")
    )
    gains = macros[2]("gains_by_age").groupby("state").contribution.sum()
    assert gains.to_dict() == pytest.approx((e0[2023] - e0[2013]).to_dict())


@pytest.fixture(scope="module")
def whole(url, tmp_path_factory):
    """With the Python from the same URL, an import, and a model that has a name of ours."""
    folder = tmp_path_factory.mktemp("whole")
    project, run = example("dbt_warehouse", folder, url, f"git+{url}")
    (project / "models/measure_list.sql").write_text("select 1 as theirs")
    made_up_table(area="Goa", year=2019).to_csv(folder / "rates.csv", index=False)
    jeevan("import", folder / "rates.csv", "--source", "mine", home=folder / "home")
    result = run("build", home=folder / "home")
    assert result.returncode == 0 and "WARNING" not in result.stdout, result.stdout[-5000:]
    return project, run


def test_the_whole_warehouse_builds_in_schemas_that_follow_the_target(whole, warehouse):
    with duckdb.connect(whole[0] / "health_plan.duckdb", read_only=True) as theirs:
        schemas = theirs.sql("select distinct table_schema from information_schema.tables")
        layers = ["main", "marts", "intermediate", "staging", "seeds"]
        assert {name for (name,) in schemas.fetchall()} == {"dev", *(f"dev_{x}" for x in layers)}
        for asked in ["estimates", "what_if('Bihar', cut := 0.1)", "difference('Goa', 'India')"]:
            ours = warehouse.sql(f"from {asked}").df()
            pd.testing.assert_frame_equal(theirs.sql(f"from dev_main.{asked}").df(), ours)
        theirs.register("rates", made_up_table())
        assert len(theirs.sql("from dev_main.decompose('rates', 'rates')").df()) == 19
        assert theirs.sql("select max(year) from dev_main.outlook").fetchall() == [(2036,)]
        own = theirs.sql("select distinct import_name from dev_main.own_estimates")
        assert own.fetchall() == [("mine",)]
        behind = theirs.table("dev.behind_india").df().set_index("place").years_behind
    e0 = (
        seed("srs/srs_life_tables")
        .query(f"age == 0 and year_to == {OFFICIAL_TO}")
        .set_index("area")
        .ex
    )
    assert len(behind) == 36 and behind["Kerala"] == pytest.approx(e0["India"] - e0["Kerala"])


def test_a_model_of_theirs_is_never_read_in_place_of_ours(whole):
    project, run = whole
    replace_in(project / "dbt_project.yml", "before_root: true", "before_root: false")
    said = run("compile", "--select", "int_observed_tables").stdout
    assert "would read model.health_plan.measure_list in place of its own" in said


def test_another_project_can_ref_only_what_is_public(whole):
    project, run = whole
    nodes = artifact(project, "manifest")["nodes"].values()
    ours = [x for x in nodes if x["unique_id"].startswith("model.jeevan.")]
    assert {(x["schema"], x["access"]) for x in ours} == {
        *(("dev_main", "public"), ("dev_marts", "public")),
        *(("dev_staging", "protected"), ("dev_intermediate", "protected")),
    }
    (project / "models/prying.sql").write_text("select * from {{ ref('int_life_tables') }}")
    assert "int_life_tables, which is not allowed" in " ".join(run("parse").stdout.split())
