"""Faults that Windows brings about, each imitated here."""

import os
import stat
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
import pytest

from jeevan.base import notes, platforms
from jeevan.base.errors import Crash, SetupError
from jeevan.warehouse import build_progress, dbt_process
from support import ROOT, jeevan, made_up_table


@pytest.fixture
def on_windows(monkeypatch):
    monkeypatch.setattr(platforms, "IS_WINDOWS", True)


def test_advice_is_quoted_for_cmd(on_windows, tmp_path):
    table = made_up_table().assign(n=10**6)
    table = table.assign(mx=(table.mx * 10**6).round())
    table.set_axis(["age", "deaths", "living here"], axis=1).to_csv(tmp_path / "a", index=False)
    assert '--column "population=living here"' in jeevan("life-table", tmp_path / "a").refusal()


def test_wildcards_that_no_shell_expanded(tmp_path):
    (folder := tmp_path / "[raw]").mkdir()
    for year in (2018, 2019):
        made_up_table(area="Goa", year=year).to_csv(folder / f"goa_{year}.csv", index=False)
    result = jeevan("import", folder / "goa_*.csv", "--source", "goa", home=tmp_path)
    assert "goa_2018.csv" in result.out and "goa_2019.csv" in result.out
    assert (
        "kerala*" in jeevan("import", folder / "kerala*", "--source", "k", home=tmp_path).refusal()
    )


def test_the_profile_is_a_file_in_both_places():
    assert not (ROOT / "profiles.yml").is_symlink()
    assert (ROOT / "profiles.yml").read_text() == (ROOT / "profiles/profiles.yml").read_text()


def test_an_own_model_under_backslashes_is_the_users_fault():
    assert dbt_process._kind_of(r"Error in model mine (models\own\mine.sql)", []) is SetupError
    assert dbt_process._kind_of(r"Error in model gaps (models\marts\gaps.sql)", []) is Crash


def test_an_export_changes_nothing_if_one_file_is_open(bundled_home, tmp_path, monkeypatch):
    before = {"data_dictionary.parquet": b"old", "trends.parquet": b"open in Excel"}
    for name, content in before.items():
        (tmp_path / name).write_bytes(content)
    replace = os.replace

    def refuse(source, target):
        if Path(target).name == "trends.parquet":
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refuse)
    message = jeevan("export", tmp_path, home=bundled_home).refusal(3)
    assert "trends.parquet could not be replaced" in message
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize("slip", ["", "Goa,1950,5,0.001,one cell too many\n"])
def test_a_zipped_csv_is_closed_before_its_folder_goes(tmp_path, monkeypatch, slip):
    rows = [
        made_up_table(area="Goa", year=y).to_csv(index=False, header=False)
        for y in range(2000, 2009)
    ]
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("a.csv", "".join(["area,year,age,mx\n", *rows[:5], slip, *rows[5:]]))
    still_open, remove = [], TemporaryDirectory.cleanup

    def watch(folder):
        still_open.append([x for x in psutil.Process().open_files() if folder.name in x.path])
        remove(folder)

    monkeypatch.setattr(TemporaryDirectory, "cleanup", watch)
    assert jeevan("life-table", tmp_path / "a.zip").status == bool(slip)
    assert still_open and not any(still_open)


def test_a_folder_aside_is_private_only_where_its_files_do_not_inherit_that(tmp_path, monkeypatch):
    assert stat.S_IMODE(platforms.folder_aside(tmp_path, "a").stat().st_mode) == 0o700
    monkeypatch.setattr(platforms, "IS_WINDOWS", True)
    (tmp_path / "plain").mkdir()
    assert (
        platforms.folder_aside(tmp_path, "a").stat().st_mode == (tmp_path / "plain").stat().st_mode
    )


def test_a_long_step_is_logged_now_and_then_with_its_share(monkeypatch):
    now, lines = [0], []
    monkeypatch.setattr(build_progress.time, "monotonic", lambda: now[0])
    progress = build_progress.BuildProgress()
    node = {"node_name": "slow", "resource_type": "model"}
    with notes.listening(lambda text, kind: lines.extend([text] * (kind == "stage"))):
        progress.see("LogStartLine", "T1", {"node_info": node, "index": 7, "total": 99})
        progress.see("Progress", "T1", {"share": 0.5})
        for now[0] in range(30):
            progress.tick()
        progress.see("LogModelResult", "T1", {})
        now[0] = 999
        progress.tick()
    assert lines == [f"[  7/99]   slow: {seconds} s, 50%" for seconds in (2, 10, 20)]
