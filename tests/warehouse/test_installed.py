"""The package, installed outside the checkout, and run by the scheduling examples."""

import json
import os
import shutil
import subprocess
import sys

import duckdb
import pandas as pd
import pytest
import yaml

from installing import committed, install, run
from serving_the_page import serving
from support import ROOT, connect

pytestmark = pytest.mark.slow


def contents(folder, pattern="*"):
    paths = (path for path in folder.rglob(pattern) if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in paths}


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return committed(tmp_path_factory.mktemp("repository"))


@pytest.fixture(scope="module")
def user(repository, tmp_path_factory, bundled_home):
    """A home folder laid out as the crontab expects, after one night."""
    user = tmp_path_factory.mktemp("user")
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", user, cwd=repository)
    packages = install(user / "jeevan/.venv", *user.glob("*.whl"))
    before = contents(packages)
    shutil.copytree(ROOT / "examples", user / "jeevan/examples")
    shutil.copytree(bundled_home, user / "warehouse")
    shutil.copytree(ROOT / "examples/own_models", user / "warehouse/own_models")

    command = (ROOT / "examples/crontab").read_text().splitlines()[-1].split(maxsplit=5)[-1]
    blas = {name: value for name, value in os.environ.items() if name.startswith("OPENBLAS")}
    as_cron = {"HOME": str(user), "PATH": "/usr/bin:/bin", **blas}
    assert run("sh", "-c", command, env=as_cron, cwd=user) == ""
    assert contents(packages) == before
    return user


def query(environment, home, sql):
    return run(environment / "bin/jeevan", "query", sql, env={"JEEVAN_HOME": str(home)}, cwd=home)


def test_the_night_leaves_a_report_an_export_and_a_summary(user):
    assert "Plotly" in (user / "warehouse/public/index.html").read_text()
    assert (user / "warehouse/public/data/life_tables.parquet").exists()
    summary = json.loads((user / "warehouse/last_run.json").read_text())
    assert (summary["status"], summary["changed_inputs"]) == ("ok", ["own models"])
    assert [summary["movement"][name] for name in ("changed", "added", "removed")] == [0, 0, 0]


def test_two_builds_give_the_same_marts(user, warehouse):
    names = warehouse.sql("select table_name from duckdb_tables() where schema_name = 'marts'")
    with connect(user / "warehouse") as second:
        for (name,) in names.fetchall():
            frames = (each.table(f"marts.{name}").df() for each in (warehouse, second))
            pd.testing.assert_frame_equal(*frames, check_exact=True, obj=name)


def test_an_own_model_becomes_a_mart(user):
    sql = "select years_behind from marts.distance_to_kerala where area = 'Kerala'"
    assert query(user / "jeevan/.venv", user / "warehouse", sql) == "years_behind\n0.0\n"
    dictionary = duckdb.read_parquet(
        str(user / "warehouse/public/data/data_dictionary.parquet")
    ).df()
    assert dictionary.query("mart == 'distance_to_kerala'").is_key.tolist() == [True, False, False]


def test_the_page_runs_from_the_installed_package(user, tmp_path):
    command = [user / "jeevan/.venv/bin/jeevan", "serve", "--port", 0]
    with serving(tmp_path / "none", tmp_path / "scratch", *command, PYTHONPATH="") as server:
        for path in ["", "page.js", "files/register.csv"]:
            assert server.request("GET", path).ok
        assert "frames" in server.ask("life-table", server.request("GET", "files/example.csv").text)


def test_a_git_url_installs_the_same_files(user, repository, tmp_path):
    from_git = install(tmp_path, f"git+{repository.as_uri()}") / "jeevan"
    (from_wheel,) = user.glob("jeevan/.venv/lib/*/site-packages/jeevan")
    assert contents(from_git, "*[!c]") == contents(from_wheel, "*[!c]")
    assert (from_wheel / "py.typed").exists()
    assert query(tmp_path, user / "warehouse", "select 1 as x") == "x\n1\n"


def test_the_workflow_step_passes_on_the_exit_code(user, tmp_path):
    workflow = yaml.safe_load((ROOT / "examples/github-actions.yml").read_text())
    *_, command = (step["run"] for step in workflow["jobs"]["build"]["steps"] if "run" in step)
    (tmp_path / "imports").mkdir()
    (tmp_path / "imports/broken.parquet").write_text("not Parquet")
    environment = {"JEEVAN_HOME": str(tmp_path), "PATH": f"{user}/jeevan/.venv/bin:/usr/bin:/bin"}
    result = subprocess.run(
        ["sh", "-c", command], env=environment, cwd=ROOT, capture_output=True, text=True
    )
    assert result.returncode == 1
    assert "bad data" in result.stdout
    assert "broken.parquet is damaged" in result.stdout
    assert not (tmp_path / "public").exists()
