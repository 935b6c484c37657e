"""Helpers that the tests share. Every figure made here is made up."""

import contextlib
import csv
import io
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import duckdb
import numpy as np
import openpyxl
import pandas as pd
import pytest

from jeevan.base.macros import render
from jeevan.cli import main

ROOT = Path(__file__).parents[1]
REGISTER = ROOT / "tests/cases/registers/register_ten_year_groups.csv"
ABRIDGED = [0, 1, *range(5, 90, 5)]
LABELS = ["0", "1-4", *(f"{age}-{age + 4}" for age in range(5, 85, 5)), "85+"]
# Vars that take a third off a build, for a test that needs no trends or forecasts.
LEVELS_ONLY = {"max_joinpoints": 0, "forecast_methods": []}
# Runs a script as it is, without rescanning its lasting objects for garbage.
WITH_FEWER_SCANS = """
import gc, runpy, sys
gc.set_threshold(10_000, 100, 100)
runpy.run_path(sys.argv.pop(1), run_name="__main__")
"""
ODD_NAMES = [
    "</script><script>window.ran = 1</script><img src=x onerror='window.ran = 1'>",
    "=cmd()",
    "'; drop table marts.life_tables; --",
]


def seed(name):
    return pd.read_csv(ROOT / "seeds" / f"{name}.csv")


# The last year of SRS's rates, and the end of its last official tables. No test names them.
LAST_YEAR = int(seed("srs/srs_death_rates").year.max())
OFFICIAL_TO = int(seed("srs/srs_life_tables").year_to.max())
SRS = "source == 'srs' and dimension == 'all'"


def doc_queries():
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("**/*.md"))]
    return [
        pytest.param(sql, id=f"{page.name}-{number}")
        for page in pages
        for number, sql in enumerate(re.findall(r"```sql\n(.*?)```", page.read_text(), re.DOTALL))
    ]


def missing(reason):
    """What the machine lacks skips a test, except in CI, which must have everything."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def made_up_rates(ages=ABRIDGED, level=1.0):
    """A smooth schedule: falling child mortality, a constant, and Gompertz ageing."""
    ages = np.array(ages)
    middles = ages + np.diff(ages, append=ages[-1] + 10) / 2
    return level * (0.08 * np.exp(-1.6 * middles) + 0.0007 + 0.00007 * np.exp(0.087 * middles))


def made_up_table(ages=ABRIDGED, level=1.0, **labels):
    return pd.DataFrame({**labels, "age": ages, "mx": made_up_rates(ages, level).round(6)})


@dataclass
class Result:
    status: int
    out: str
    err: str

    def frame(self):
        assert self.status == 0, self.err
        return pd.read_csv(io.StringIO(self.out))

    def refusal(self, status=1):
        assert self.status == status, self.out + self.err
        assert "Traceback" not in self.err
        return self.err


def jeevan(*arguments, home=None):
    """Run a command in this process, which is quick. Builds go through start_jeevan."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), _home(home):
        status = main([str(argument) for argument in arguments])
    return Result(status, out.getvalue(), err.getvalue())


@contextlib.contextmanager
def _home(home):
    before = os.environ["JEEVAN_HOME"]
    os.environ["JEEVAN_HOME"] = str(home or before)
    try:
        yield
    finally:
        os.environ["JEEVAN_HOME"] = before


def start_jeevan(*arguments, home, project=ROOT, **options):
    return subprocess.Popen(
        [sys.executable, "-m", "jeevan", *map(str, arguments)],
        env=os.environ | {"JEEVAN_HOME": str(home), "PYTHONPATH": str(project / "src")},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        **options,
    )


def finish(process):
    out, err = process.communicate(timeout=600)
    return Result(process.returncode, out, err)


def build(home, *arguments, project=ROOT):
    result = finish(start_jeevan("build", *arguments, home=home, project=project))
    assert result.status == 0, result.err
    return result


def dbt(project, *arguments, home=None, python=sys.executable, **variables):
    """Plain dbt, from the root of a checkout or of another project."""
    environment = {name: value for name, value in os.environ.items() if name != "JEEVAN_HOME"}
    environment |= {"OPENBLAS_NUM_THREADS": "1"} | ({"JEEVAN_HOME": str(home)} if home else {})
    command = [
        python,
        "-P",
        "-c",
        WITH_FEWER_SCANS,
        Path(sys.executable).with_name("dbt"),
        *arguments,
    ]
    # No test reads dbt's log of every statement.
    environment |= {"DBT_LOG_LEVEL_FILE": "info"} | variables
    return subprocess.run(command, cwd=project, env=environment, capture_output=True, text=True)


def build_up_to(mart, home, *arguments):
    """That mart and what it needs, in half the time of a build."""
    chosen = ["-s", f"+{mart}", "--exclude-resource-type", "unit_test"]
    result = dbt(copy_project(home / "project"), "build", *chosen, *arguments, home=home)
    assert result.returncode == 0, result.stdout[-5000:]


def inequality(tables):
    """The measures of marts.lifespan_inequality, for each year's table of single years."""
    with duckdb.connect() as connection:
        connection.register("given", tables)
        return connection.sql(
            render("{{ inequality_measures('given', 'year') }} order by year")
        ).df()


def connect(home, read_only=True):
    return duckdb.connect(home / "jeevan.duckdb", read_only=read_only)


def copy_project(target):
    """A checkout whose seeds a test may spoil."""
    for name in ["docs/dbt", "macros", "models", "profiles", "seeds", "src", "tests/dbt"]:
        shutil.copytree(ROOT / name, target / name)
    for name in ["dbt_project.yml", "profiles.yml", "selectors.yml"]:
        shutil.copy(ROOT / name, target / name, follow_symlinks=False)
    return target


def replace_in(path, old, new):
    text = path.read_text()
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new))


def write_xlsx(path, **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)
    return path


def write_csv(path, rows, **dialect):
    with path.open("w", newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def last_run(home):
    return json.loads((home / "last_run.json").read_text())


def advice_in(result):
    """The flags of each piece of advice in a refusal."""
    found = re.findall(r"\bIf .*?, give (--.*?)\.(?= If |\s*$)", result.refusal(), re.MULTILINE)
    return [shlex.split(flags) for flags in found]


def following_advice(*arguments):
    """The command, and then again with its one piece of advice, if it was refused."""
    if (result := jeevan(*arguments)).status == 0:
        return result
    [flags] = advice_in(result)
    return jeevan(*arguments, *flags)


def first_rows(result):
    tables = result.frame()
    return tables[tables.age == tables.age.min()].reset_index(drop=True)
