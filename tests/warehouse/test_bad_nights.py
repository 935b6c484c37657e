"""Full disks, signals, damage and locks: each gets its exit code, and loses nothing."""

import errno
import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import duckdb
import pandas as pd
import pytest

from jeevan.base.errors import Crash
from jeevan.warehouse import attempt as building
from support import ROOT, copy_project, finish, jeevan, last_run, made_up_table, start_jeevan

RATES = ROOT / "tests/cases/adult_ages.csv"
PLACE = ["--area", "Goa", "--year", "2019"]


@pytest.fixture
def small_disk(tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=200m", "tmpfs", disk]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("A disk to fill needs Linux, and the right to mount one.")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


def fill(path, leaving):
    path.parent.mkdir(exist_ok=True)
    with path.open("wb") as file:
        os.posix_fallocate(file.fileno(), 0, shutil.disk_usage(path.parent).free - leaving)


def made_up_records(path, rows):
    duckdb.sql(f"""
        select
            'made up' as survey, if(n % 50 = 0, 'death', 'resident') as record, 'Goa' as area,
            'rural' as residence, if(n % 3, 'male', 'female') as sex,
            null::varchar as caste, null::varchar as religion, null::varchar as wealth,
            1 as stratum, n // 500 as cluster, 1 + hash(n) % 99999 / 99999 as weight,
            1386.5 as interview, 36 as window_months, (hash(n, 1) % 90)::integer as age,
            'years' as age_unit, null::integer as born,
            if(record = 'death', 2014, null) as died_year,
            if(record = 'death', 6, null) as died_month
        from range({rows}) as numbers (n)
    """).to_parquet(str(path))
    return path


class TestAFullDisk:
    @pytest.fixture
    def home(self, small_disk, bundled_home):
        return shutil.copytree(bundled_home, small_disk / "home")

    @pytest.mark.parametrize(
        "flags", [[], pytest.param(["--full-refresh"], marks=pytest.mark.slow)]
    )
    def test_a_build_gives_its_room_back_and_says_why(self, home, is_intact, flags):
        # An earlier failure has left no room at all.
        fill(home.parent / "other", leaving=9_000_000)
        fill(home / "failed_build/jeevan.duckdb", leaving=0)
        message = finish(start_jeevan("build", *flags, home=home)).refusal(3)
        assert (" seed " in message) == bool(flags)
        assert "is full. Free some room" in message
        assert last_run(home)["status"] == "crashed"
        assert not [*home.glob("failed_build"), *home.glob(".build-*")]
        assert shutil.disk_usage(home).free > 5_000_000
        assert is_intact()

    def test_with_no_room_at_all_the_last_run_is_not_left_as_good(self, home, is_intact):
        fill(home.parent / "other", leaving=0)
        result = jeevan("build", "--json", home=home)
        assert "No space left" in result.refusal(3)
        assert json.loads(result.out)["status"] == last_run(home)["status"] == "crashed"
        assert is_intact()

    @pytest.mark.parametrize("file_format", ["xlsx", "csv", "parquet"])
    def test_an_export_keeps_the_last_one(self, small_disk, bundled_home, file_format):
        (small_disk / "jeevan.xlsx").write_text("the last export")
        fill(small_disk / "other", leaving=500_000)
        command = start_jeevan("export", small_disk, "--format", file_format, home=bundled_home)
        message = finish(command).refusal(3)
        assert "No space left" in message
        assert "Exception" not in message
        assert sorted(path.name for path in small_disk.iterdir()) == ["jeevan.xlsx", "other"]
        assert (small_disk / "jeevan.xlsx").read_text() == "the last export"

    @pytest.mark.parametrize("leaving", [0, 400_000])
    def test_an_import_keeps_the_last_one(self, home, is_intact, tmp_path, leaving):
        assert jeevan("import", RATES, "--source", "mine", *PLACE, home=home).status == 0
        before = (home / "imports/mine.parquet").read_bytes()
        fill(home.parent / "other", leaving)
        given = [made_up_records(tmp_path / "a.parquet", 200_000)] if leaving else [RATES, *PLACE]
        result = jeevan("import", *given, "--source", "mine", home=home)
        assert "No space left" in result.refusal(3)
        assert [path.name for path in home.glob("imports/**/*.*")] == ["mine.parquet"]
        assert (home / "imports/mine.parquet").read_bytes() == before
        assert is_intact()


@pytest.mark.parametrize("kind", ["tables", "records"])
def test_sigterm_during_an_import_leaves_no_folder(home, is_intact, tmp_path, monkeypatch, kind):
    path, temporary = tmp_path / kind, tmp_path / "tmp"
    temporary.mkdir()
    monkeypatch.setenv("TMPDIR", str(temporary))
    if kind == "records":
        made_up_records(path, 2_000_000)
    else:
        # A title keeps it from being read by column, which would be over too soon.
        tables = made_up_table(year=2019).merge(pd.DataFrame({"area": range(9000)}), how="cross")
        path.write_text(f"Made up\n{tables.assign(area='A' + tables.area.astype(str)).to_csv()}")

    def folders():
        return [*temporary.glob("jeevan-*"), *home.glob("imports/records/.reading")]

    process = start_jeevan("import", path, "--source", "mine", home=home)
    while not folders():
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.02)
    time.sleep(0.2)
    process.terminate()
    assert finish(process).refusal(130) == "jeevan: interrupted\n"
    assert folders() == list(home.glob("imports/*.parquet")) == []
    assert is_intact()


@pytest.mark.parametrize(
    "arguments",
    [
        ["life-table", RATES, "--per", "7"],
        ["life-table", RATES, "--year", "soon"],
        ["life-table", RATES, "--encoding", "morse"],
        ["decompose", RATES, RATES, "--sex", "7"],
        ["forecast", ROOT / "tests/cases/financial_years_rates.csv", "--to", "1990"],
        ["import", RATES, *PLACE, "--source", "my source"],
        ["import", RATES, *PLACE, "--source", "srs"],
    ],
)
def test_a_wrong_flag_is_bad_setup(arguments, tmp_path):
    assert arguments[-2] in jeevan(*arguments, home=tmp_path).refusal(2)


@pytest.mark.parametrize("kind", ["tables", pytest.param("records", marks=pytest.mark.slow)])
def test_damage_within_a_stored_import_is_bad_data(home, is_intact, tmp_path, monkeypatch, kind):
    if kind == "tables":
        monkeypatch.setattr(building, "run_dbt_build", lambda *_: Crash("dbt could not read it."))
    given = (
        [made_up_records(tmp_path / "a.parquet", 20_000)] if kind == "records" else [RATES, *PLACE]
    )
    assert jeevan("import", *given, "--source", "mine", home=home).status == 0
    [path] = home.glob("imports/records/*" if kind == "records" else "imports/*.parquet")
    # Its description, at the end, stays whole.
    content = path.read_bytes()
    data = len(content) - 8 - int.from_bytes(content[-8:-4], "little")
    path.write_bytes(content[:4] + b"\xff" * (data - 4) + content[data:])
    assert f"{path} is damaged" in jeevan("build", home=home).refusal(1)
    assert last_run(home)["status"] == "bad_data"
    assert is_intact()


def test_a_refused_swap_keeps_the_finished_build(home, is_intact, without_dbt, monkeypatch):
    replace = Path.replace

    def as_on_windows(path, target):
        if target == home / "jeevan.duckdb":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    (home / "jeevan.duckdb.wal").touch()
    message = jeevan("build", home=home).refusal(3)
    assert "Close whatever has it open" in message
    assert str(home / "finished_build/jeevan.duckdb") in message
    assert jeevan("query", "from build", home=home / "finished_build").out == "number\n1\n"
    assert (home / "jeevan.duckdb.wal").exists()
    assert is_intact()


def test_if_changed_builds_after_each_kind_of_change_and_only_then(home, without_dbt):
    def builds(*flags):
        before = len(without_dbt)
        run = json.loads(jeevan("build", "--if-changed", "--json", *flags, home=home).out)
        assert (run["status"], run["rebuilt"]) == ("ok", len(without_dbt) > before)
        assert run["life_tables"] > 500
        return run["rebuilt"]

    assert not builds()
    assert jeevan("history", home=home).frame().status.tolist() == ["unchanged", "ok"]
    three = ["--vars", "{smoothing_years: 3}"]
    assert [builds(*three), builds(*three), builds()] == [True, False, True]

    # The file's checksum is the same, but its flags are not.
    for sex in ["male", "female"]:
        assert jeevan("import", RATES, "--source", "a", *PLACE, "--sex", sex, home=home).status == 0
        assert [builds(), builds()] == [True, False]
    assert jeevan("sources", "--remove", "a", home=home).status == 0
    assert builds()

    (home / "own_models").mkdir()
    (home / "own_models/mine.sql").write_text("select 1")
    assert builds()
    with duckdb.connect(home / "jeevan.duckdb") as connection:
        connection.execute("drop table marts.trends")
    assert builds()
    (home / "jeevan.duckdb").unlink()
    assert [builds(), builds()] == [True, False]


@pytest.mark.parametrize(
    "path", ["seeds/lookups/areas.csv", "macros/keys.sql", "src/jeevan/api.py"]
)
def test_the_fingerprint_follows_the_project(tmp_path, path):
    def fingerprint():
        code = "from jeevan.warehouse.fingerprint import *; print(fingerprint({}))"
        environment = os.environ | {"PYTHONPATH": str(project / "src")}
        return subprocess.check_output([sys.executable, "-c", code], env=environment)

    project = copy_project(tmp_path)
    before = fingerprint()
    with (project / path).open("a") as file:
        file.write("\n")
    assert fingerprint() != before


def test_a_query_keeps_to_the_memory_limit(home, monkeypatch):
    monkeypatch.setenv("JEEVAN_MEMORY_LIMIT", "64MiB")
    asked = "select current_setting('memory_limit') as most"
    assert jeevan("query", asked, home=home).frame().most[0] == "64.0 MiB"
    too_much = "select len(list(range)) from range(50_000_000)"
    assert "JEEVAN_MEMORY_LIMIT" in jeevan("query", too_much, home=home).refusal(3)
    monkeypatch.setenv("JEEVAN_MEMORY_LIMIT", "plenty")
    for command in [["query", asked], ["build"]]:
        assert "like 2500MB" in jeevan(*command, home=home).refusal(2)
