"""What the first release's tests, benchmarks and Python models imported."""

import subprocess
import sys
from importlib import import_module

import pytest

from jeevan.moved import MOVED
from support import ROOT

RELEASED = {
    "jeevan": "export store",
    "jeevan.cli": "main",
    "jeevan.dbt_plugin": "Plugin",
    "jeevan.districts.equations": "fit_equation fit_equations",
    "jeevan.districts.slopes": "fit_slope fit_slopes",
    "jeevan.errors": "JeevanError",
    "jeevan.flags": "FORECAST_METHODS",
    "jeevan.forecasts.fits": "extend_index lee_carter_fits",
    "jeevan.forecasts.histories": "histories usable",
    "jeevan.forecasts.rates": "backtest_rates forecast_rates",
    "jeevan.lookups": "known_area lookup",
    "jeevan.macros": "render",
    "jeevan.project": "assemble",
    "jeevan.quality.gate": "run_gate",
    "jeevan.readers": "limits",
    "jeevan.readers.ages": "OPEN parse_age",
    "jeevan.readers.cells": "clean",
    "jeevan.readers.files": "read_file",
    "jeevan.readers.labels": "parse_period",
    "jeevan.readers.numbers": "decimal_mark parse_number",
    "jeevan.readers.options": "Options",
    "jeevan.readers.records": "ahs nfhs",
    "jeevan.readers.records.decoding": "state_codes",
    "jeevan.readers.records.layout": "RECORD_TYPES",
    "jeevan.readers.titles": "read_title",
    "jeevan.report.datasets": "QUERIES",
    "jeevan.stats": "joinpoint lee_carter pooled",
    "jeevan.stats.joinpoint": "best_fit criteria fit_at select",
    "jeevan.stats.lee_carter": "fit_by_sums fit_by_svd random_walk",
    "jeevan.stats.panel": "Panel",
    "jeevan.stats.segments": "segments",
    "jeevan.stats.series": "Series",
    "jeevan.store": "Store",
    "jeevan.trends": "BUILD_BUDGET fit_trends",
}


def test_every_released_name_imports_in_a_new_process():
    lines = [
        f"from {module} import {', '.join(names.split())}" for module, names in RELEASED.items()
    ]
    result = subprocess.run(
        [sys.executable, "-c", "\n".join(lines)], capture_output=True, text=True
    )
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_an_old_path_is_the_new_module_itself(old, new):
    """So that patching one patches the other."""
    module = import_module(f"jeevan.{old}")
    assert module is import_module(f"jeevan.{new}")
    assert module.__spec__.name == f"jeevan.{new}"


def test_an_old_path_runs_as_a_program():
    command = [sys.executable, "-m", "jeevan.dbt_main", "--help"]
    assert "dbt" in subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_few_modules_are_loose():
    assert len(list((ROOT / "src/jeevan").glob("*.py"))) <= 7
    assert len(list((ROOT / "src/jeevan/readers").glob("*.py"))) <= 8
