import gc
import json
import os
import shutil
import subprocess
import sys
from dataclasses import asdict
from itertools import product
from pathlib import Path

import duckdb
import pandas as pd
import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

import made_up_causes
import made_up_files
from jeevan.warehouse import attempt as building
from real_files import import_real_files
from support import (
    LABELS,
    ODD_NAMES,
    REGISTER,
    ROOT,
    Result,
    build,
    connect,
    copy_project,
    dbt,
    jeevan,
    made_up_table,
    missing,
    seed,
    write_csv,
)

# The quick suite builds one warehouse, and needs nothing from outside the project.
SLOW_FIXTURES = {"reference", "real_files_home", "own_data_build", "odd_names_home", "rebuilt_home"}
SLOW_FIXTURES |= {"spoilt_home"}
# The libraries and the collected tests are millions of lasting objects, which the default rescans.
gc.set_threshold(100_000, 20, 100)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Files with slow tests go first, so that the quick ones even out the workers at the end."""
    slow = {item.path for item in items if item.get_closest_marker("slow")}
    longest = ["test_spark.py", "test_rebuilds.py"]
    items.sort(key=lambda item: (item.path not in slow, item.path.name not in longest))
    for item in items:
        values = item.callspec.params.values() if hasattr(item, "callspec") else []
        if SLOW_FIXTURES & {*item.fixturenames, *(x for x in values if isinstance(x, str))}:
            item.add_marker("slow")


@pytest.fixture(scope="session", autouse=True)
def _never_the_developers_warehouse(tmp_path_factory):
    os.environ["JEEVAN_HOME"] = str(tmp_path_factory.mktemp("unbuilt"))


@pytest.fixture(scope="session")
def built_once(tmp_path_factory):
    """Builds a warehouse for whichever test process first asks, and shares it with the others.

    `prepare` may return a project to build in place of ours.
    """
    folder = tmp_path_factory.getbasetemp()
    if os.environ.get("PYTEST_XDIST_WORKER"):
        folder = folder.parent

    def once(name, prepare=lambda home: None):
        home, output = folder / name, folder / f"{name}.json"
        with FileLock(folder / f"{name}.lock"):
            if not output.exists():
                home.mkdir(exist_ok=True)
                project = prepare(home) or ROOT
                output.write_text(json.dumps(asdict(build(home, project=project))))
        return home, Result(**json.loads(output.read_text()))

    return once


@pytest.fixture(scope="session")
def first_build(built_once):
    # Spaces, brackets and quotation marks in the path must do no harm.
    return built_once("Asha's [data] home")


@pytest.fixture(scope="session")
def bundled_home(first_build):
    """A warehouse of the bundled data, shared by every test that only reads."""
    return first_build[0]


@pytest.fixture(scope="session")
def on_the_bundled(bundled_home):
    """Gives a home the bundled warehouse, so that its build need not start from nothing."""
    return lambda home: shutil.copytree(bundled_home, home, dirs_exist_ok=True)


@pytest.fixture(scope="session")
def workshop(bundled_home):
    """A checkout whose warehouse also has the working tables, as it would after plain dbt."""
    project = bundled_home.with_name("workshop")
    with FileLock(project.with_suffix(".lock")):
        if not (project / "ready").exists():
            shutil.rmtree(project, ignore_errors=True)
            (copy_project(project) / "warehouse").mkdir()
            shutil.copy(bundled_home / "jeevan.duckdb", project / "warehouse")
            others = ["config.materialized:by_source", "tag:branch_national", "tag:branch_records"]
            others += ["tag:branch_registers", "tag:branch_causes", "tag:branch_single_years"]
            result = dbt(project, "run", "--select", "config.database:work", "--exclude", *others)
            assert result.returncode == 0, result.stdout[-5000:]
            (project / "ready").touch()
    return project


@pytest.fixture(scope="session")
def rebuilt_home(built_once, on_the_bundled, tmp_path_factory):
    """The bundled data again, with a damaged cache, and every caveat reworded."""

    def prepare(home):
        parse = on_the_bundled(home) / "cache/parse"
        parse.write_bytes(parse.read_bytes()[:-99])
        project = copy_project(tmp_path_factory.mktemp("reworded"))
        caveats = seed("lookups/caveats")
        caveats["text"] = [f"Reworded {n}." for n in range(len(caveats))]
        caveats.to_csv(project / "seeds/lookups/caveats.csv", index=False)
        return project

    # dbt would read these marks as parts of a URL.
    return built_once("home #2?", prepare)[0]


@pytest.fixture(scope="session")
def warehouse(bundled_home):
    with connect(bundled_home) as connection:
        yield connection


@pytest.fixture(scope="session")
def mart(warehouse):
    return lambda name: warehouse.table(f"marts.{name}").df()


@pytest.fixture(scope="session")
def life_table(warehouse):
    """Calls the table function on a data frame, as an analyst would."""

    def call(frame, method="greville"):
        with warehouse.cursor() as cursor:
            cursor.register("their_table", frame)
            return cursor.execute(f"from life_table('their_table', method := '{method}')").df()

    return call


@pytest.fixture(scope="session")
def reference():
    """Other people's files, which are not part of this project."""
    folder = Path(os.environ.get("JEEVAN_REFERENCE") or ROOT.parent / "shared" / "reference")
    if not folder.is_dir():
        missing(f"There are no reference files at {folder}. Set JEEVAN_REFERENCE.")
    return folder


@pytest.fixture(scope="session")
def hld(reference):
    """HLD's India file, fetched once and cached outside the project."""
    fetch = [sys.executable, reference / "get-hld"]
    return subprocess.run(fetch, stdout=subprocess.PIPE, text=True, check=True).stdout.strip()


@pytest.fixture(scope="session")
def real_files_home(built_once, on_the_bundled, reference, hld):
    """The bundled data, and every reference file."""
    return built_once(
        "real_files", lambda home: import_real_files(reference, hld, on_the_bundled(home))
    )[0]


@pytest.fixture(scope="session")
def own_data_build(built_once, bundled_home):
    """Made-up imports, none of them SRS's. Three were stored by the release under names that
    bundled sources have since been given."""

    def prepare(home):
        shutil.copytree(bundled_home / "cache", home / "cache")
        shutil.copytree(ROOT / "tests/stored/format_2_names", home / "imports")
        states = ["Assam", "Bihar", "Goa", "Kerala", "Odisha", "Tamil Nadu", "Tripura"]
        rates = pd.concat(
            made_up_table(level=1 + n / 3 - year / 50, area=area, year=2005 + year)
            for n, area in enumerate(states)
            for year in range(22)
        )
        slipped = pd.concat(
            made_up_table(level=level - year / 50, area=area, year=2015 + year).assign(
                mx=lambda t, n=10 if year == slip else 1: t.mx.where(t.age != 45, n * t.mx)
            )
            for area, level, slip in [("Early", 1.21, 2), ("Late", 1.33, 6)]
            for year in range(7)
        )
        years = range(2010, 2016)
        across = [made_up_files.per_1000(1 + year / 9000) for year in years]
        files = {
            "own_rates": [list(rates), *rates.to_numpy().tolist()],
            "slipped": [list(slipped), *slipped.to_numpy().tolist()],
            "years_across": [
                ["Death rates, Sikkim"],
                ["Age", *years],
                *zip(LABELS, *across, strict=True),
            ],
            "sikar": [
                ["state", "district", "year", "age", "mx"],
                *(
                    ["Rajasthan", "Sikar district", 2019, *row]
                    for row in made_up_table().to_numpy()
                ),
            ],
            "census": made_up_files.census(
                {a.upper(): 9000 - 999 * n for n, a in enumerate(states)}
            ),
        }
        for name, rows in files.items():
            result = jeevan("import", write_csv(home / name, rows), "--source", name, home=home)
            assert result.status == 0, result.err
        place = ["--area", "Goa", "--year", "2019"]
        for source, (name, *flags) in {
            "cut_off": ["cut_at_35"],
            "financial": ["financial_years_rates"],
            "registered": ["registered_three_years", "--exposure-years", "3"],
            "adults": ["adult_ages", *place],
            "closed": ["empty_oldest_ages", *place],
        }.items():
            case = ROOT / f"tests/cases/{name}.csv"
            assert jeevan("import", case, "--source", source, *flags, home=home).status == 0
        for name in ["insured_lives", "own_scenario"]:
            case = ROOT / f"tests/cases/{name}.csv"
            assert jeevan("import", case, "--source", name, home=home).status == 0
        sexes = [made_up_causes.counts(heart=x).assign(sex=s) for s, x in [("M", 1), ("F", 0.7)]]
        pd.concat(sexes).assign(area="Goa", year=2019).to_csv(home / "hospital.csv", index=False)
        some = sexes[0].query("cause == 'Injuries'").assign(area="Kerala", year=2019)
        pd.concat([some, some.assign(cause="Bites")]).to_csv(home / "ward.csv", index=False)
        for name in ["hospital", "ward"]:
            assert jeevan("import", home / f"{name}.csv", "--source", name, home=home).status == 0
        import_registers(home)
        import_odd_names(home)

    return built_once("own_data", prepare)


def import_registers(home):
    assert jeevan("import", REGISTER, "--source", "crs_mp", "--registered", home=home).status == 0
    few = [["age", "deaths", "population"], *([age, 0, 2 * (age != "40-44")] for age in LABELS)]
    flags = ["--source", "hamlet", "--smooth", "--area", "Hamlet", "--year", 2019]
    assert jeevan("import", write_csv(home / "few.csv", few), *flags, home=home).status == 0


def import_odd_names(home):
    rates = pd.concat(
        made_up_table(level=1 + n / 10 - year / 50, area=area, year=2010 + year, caste=caste)
        for n, (area, caste) in enumerate(product(ODD_NAMES, ["all", *ODD_NAMES[:2]]))
        for year in range(6 if caste == "all" else 1)
    )
    rates.to_csv(home / "rates.csv", index=False)
    districts = pd.DataFrame({"state": "Bihar", "district": ODD_NAMES, "year": 2015, "imr": 40})
    districts.to_csv(home / "districts.csv", index=False)
    files = [home / "rates.csv", home / "districts.csv"]
    assert jeevan("import", *files, "--source", "odd", home=home).status == 0


@pytest.fixture(scope="session")
def odd_names_home(own_data_build):
    """Among those imports are areas, groups and districts whose names look like code."""
    return own_data_build[0]


@pytest.fixture(scope="session")
def own(own_data_build):
    """A mart of that warehouse."""
    with connect(own_data_build[0]) as connection:
        yield lambda name: connection.table(f"marts.{name}").df()


@pytest.fixture
def without_dbt(monkeypatch, bundled_home):
    """A build copies the bundled warehouse, and marks it with its own number. Returns the list."""
    builds = []

    def copy(aside, *_):
        shutil.copy(bundled_home / "jeevan.duckdb", aside)
        (aside / "data_docs").mkdir()
        builds.append(aside)
        with duckdb.connect(aside / "jeevan.duckdb") as connection:
            connection.execute(f"create or replace table build as select {len(builds)} as number")

    monkeypatch.setattr(building, "run_dbt_build", copy)
    return builds


@pytest.fixture(scope="module")
def browser():
    """Headless Chromium, which can reach nothing but loopback."""
    names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        missing("Chromium is not installed.")
    flags = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=flags)
