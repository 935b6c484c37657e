"""The notebook, and the Python in the docs, as a reader would run them."""

import re
import shutil
import subprocess
import sys

import nbformat
import pytest
from nbclient import NotebookClient

from support import ROOT, jeevan, seed


@pytest.mark.slow
def test_the_notebook_runs_and_draws_the_official_series(bundled_home, tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    notebook = nbformat.read(ROOT / "examples/notebook.ipynb", as_version=4)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    plots = [o.data[kind] for o in outputs for kind in o.get("data", {}) if "plotly" in kind]
    assert [trace["name"] for trace in plots[0]["data"]] == ["Bihar", "India", "Kerala"]
    assert "95% interval" in [trace["name"] for trace in plots[1]["data"]]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)


def run_python(page, folder):
    code = "\n".join(blocks(page, "python"))
    result = subprocess.run(
        [sys.executable, "-c", code], cwd=folder, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stderr


def test_the_python_page_runs(bundled_home, tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    run_python("python.md", tmp_path)


def test_the_first_chart_is_drawn_from_the_file_on_its_page(bundled_home, tmp_path, monkeypatch):
    monkeypatch.setenv("JEEVAN_HOME", str(bundled_home))
    shutil.copy(ROOT / "examples/kerala_rates.csv", tmp_path / "my_rates.csv")
    assert (tmp_path / "my_rates.csv").read_text().startswith(blocks("first-chart.md", "csv")[0])
    run_python("first-chart.md", tmp_path)
    assert "Official, five years" in (tmp_path / "my_chart.html").read_text()
    e0 = jeevan("life-table", tmp_path / "my_rates.csv").frame().query("age == 0").ex
    official = seed("srs/srs_life_expectancy_states").query("area == 'Kerala' and year_to == 2019")
    assert e0[-5:].mean() == pytest.approx(official.e0.item(), abs=0.5)
