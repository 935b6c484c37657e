"""The dashboard, as `make dashboard` starts it: a real Superset and PostgreSQL, in Chromium.

The tests follow one installation through its life, so they run in order.
"""

import json
import os
import shutil
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from urllib.parse import parse_qs, urlsplit

import pandas as pd
import psutil
import pytest
import yaml

import postgres
from local_superset import BUNDLE, USER, Superset
from support import ROOT, missing

pytestmark = pytest.mark.slow

PROGRAMS = ROOT / ".venv/superset/bin"
CHARTS = {path.stem: yaml.safe_load(path.read_text()) for path in BUNDLE.glob("charts/*")}
TITLES = {chart["slice_name"]: name for name, chart in CHARTS.items()}
CELLS = "rows => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim()))"
E0 = "from estimates where measure = 'e0' and residence = 'total'"
LIMITS = "printf('%.1f to %.1f', value_lower, value_upper)"
FIGURE = f"printf('%.1f years', value), {LIMITS}"
# What each table must show of life expectancy at birth for everyone, in its first columns.
TABLES = {
    "latest": f"""
        select place, period, {FIGURE}, basis {E0} and sex = 'total' and is_latest and place = $1
    """,
    "outlook": f"""
        select place, year::varchar, {FIGURE}, 'forecast' from outlook
        where measure = 'e0' and sex = 'total' and year in (2030, 2040) and place = $1
    """,
    "districts": f"""
        select place, period, {FIGURE}, basis {E0} and sex = 'total'
            and place in (select place from places where kind = 'district' and state = $1)
    """,
}
# What each line must pass through.
LINES = {
    "trend": {"Everyone": "value", "Lower limit": "value_lower", "Upper limit": "value_upper"},
    "sexes": {"Women": "value", "Men": "value"},
}
SEXES = {"Women": "female", "Men": "male"}


class Dashboard:
    def __init__(self, home):
        self.home, self.processes = home, []

    def start(self):
        command = [sys.executable, ROOT / "examples/dashboard/serve.py", PROGRAMS]
        environment = os.environ | {"JEEVAN_HOME": str(self.home), "BROWSER": "true"}
        process = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True)
        self.processes.append(process)
        return process

    def open(self):
        self.process = self.start()
        self.address = next(line for line in self.process.stdout if "http://" in line).split()[-1]
        self.login = next(self.process.stdout)
        self.api = Superset(PROGRAMS, self.home / "dashboard")
        self.api.url = self.address.partition("/superset")[0]
        self.api.log_in()

    def stop(self, process):
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0

    def listed(self, kind):
        return self.api.call("GET", f"{kind}/")["result"]

    def query(self, table, columns, places):
        [found] = [x["id"] for x in self.listed("dataset") if x["table_name"] == table]
        chosen = [{"col": "chosen_area", "op": "IN", "val": places}]
        asked = {
            "datasource": {"id": found, "type": "table"},
            "queries": [{"columns": columns, "filters": chosen}],
        }
        return pd.DataFrame(self.api.call("POST", "chart/data", json=asked)["result"][0]["data"])

    def has_figures(self):
        return len(self.query("jeevan_trend", ["value"], ["Goa"])) > 0


class Viewer:
    """A browser that is logged in, and keeps what each chart last asked for and was given."""

    def __init__(self, running, browser):
        self.ids = {TITLES[x["slice_name"]]: x["id"] for x in running.listed("chart")}
        self.page, self.answers = browser.new_page(viewport={"width": 1366, "height": 4300}), {}
        self.page.on("response", self._keep)

    def _keep(self, response):
        if asked := parse_qs(urlsplit(response.url).query).get("form_data"):
            self.answers[json.loads(asked[0]).get("slice_id")] = response

    def wait_for(self, *names):
        deadline = time.monotonic() + 120
        while not self.answers.keys() >= {self.ids[name] for name in names}:
            assert time.monotonic() < deadline
            self.page.wait_for_timeout(100)

    def data(self, name):
        return pd.DataFrame(self.answers[self.ids[name]].json()["result"][0]["data"])

    def cells(self, name):
        return self.page.eval_on_selector_all(f"#chart-id-{self.ids[name]} tbody tr", CELLS)

    def choose(self, place):
        self.answers.clear()
        if place:
            self.page.locator("input[type=search]").first.fill(place, force=True)
            self.page.locator(".ant-select-item-option", has_text=place).click()
        else:
            self.page.get_by_role("button", name="Clear all").click()
        if (apply := self.page.get_by_role("button", name="Apply")).is_enabled():
            apply.click()


@pytest.fixture(scope="module")
def dashboard(bundled_home, tmp_path_factory):
    if not (PROGRAMS / "superset").exists():
        missing("Superset is not installed. Run: make .venv/superset/.installed")
    postgres.initdb()
    home = tmp_path_factory.mktemp("dashboard")
    shutil.copy(bundled_home / "jeevan.duckdb", home)
    yield (made := Dashboard(home))
    for process in made.processes:
        process.terminate()
        process.wait(60)


@pytest.fixture(scope="module")
def running(dashboard):
    dashboard.open()
    return dashboard


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_ctrl_c_during_the_first_set_up_leaves_nothing_half_made(dashboard):
    process, folder = dashboard.start(), dashboard.home / "dashboard"
    while not (folder / "setting_up/superset.db").exists():
        assert process.poll() is None
        time.sleep(0.2)
    children = psutil.Process(process.pid).children()
    dashboard.stop(process)
    assert children and not any(child.is_running() for child in children)
    assert not (folder / "superset.db").exists()


def test_it_listens_on_loopback_alone_and_a_second_start_leaves_it_be(running):
    [superset] = [p for p in psutil.Process(running.process.pid).children() if "run" in p.cmdline()]
    assert {c.laddr.ip for c in superset.net_connections()} == {"127.0.0.1"}
    second = running.start()
    assert second.communicate(timeout=60)[0].endswith(f"already running, at {running.address}\n")
    assert second.returncode == 0 and running.has_figures()


@pytest.fixture(scope="module")
def viewer(running, browser):
    page = (made := Viewer(running, browser)).page
    # The login page posts a log as it closes. A cookie in the answer would undo the login.
    page.request.get(f"{running.api.url}/login/")
    late = page.request.post(f"{running.api.url}/superset/log/", max_redirects=0)
    assert "set-cookie" not in late.headers
    assert "scarf" not in page.goto(running.address).headers["content-security-policy"]
    page.fill("#username", USER)
    page.fill("#password", running.login.split()[-1])
    page.keyboard.press("Enter")
    yield made
    page.close()


def assert_lines(name, drawn, place, warehouse):
    drawn = drawn.set_index(drawn.period.str[:7]).drop(columns="period")
    basis = "modelled" if place == "Goa" else "official"
    assert set(drawn) == {f"{line}, {place} ({basis})" for line in LINES[name]}
    for line, column in LINES[name].items():
        sql = f"select period, {column} {E0} and year_from >= 1995 and place = $1 and sex = $2"
        expected = dict(warehouse.execute(sql, [place, SEXES.get(line, "total")]).fetchall())
        assert drawn[f"{line}, {place} ({basis})"].dropna().to_dict() == pytest.approx(expected)
    low, high = CHARTS[name]["params"]["y_axis_bounds"]
    assert low < drawn.min(axis=None) < drawn.max(axis=None) < high


def assert_shows(place, viewer, warehouse):
    viewer.wait_for(*CHARTS.keys() - {"states", "neighbours"})
    page, rows = viewer.page, lambda sql: warehouse.execute(sql, [place]).fetchall()
    page.get_by_text(f"a child born in {place}").wait_for()
    for name in ["latest", "outlook", "districts", "brief", "doubts"]:
        page.locator(f"#chart-id-{viewer.ids[name]} td", has_text=place).first.wait_for()
        assert all(place in row[0] for row in viewer.cells(name)), name
    for name, sql in TABLES.items():
        shown = [(x[0], *x[2:6]) for x in viewer.cells(name) if x[1] == "Life expectancy at birth"]
        assert sorted(shown) == sorted(rows(sql)), name
    brief = rows("select text from marts.briefs where area = $1 order by position")
    assert [(row[1],) for row in viewer.cells("brief")] == brief
    for name in LINES:
        assert_lines(name, viewer.data(name), place, warehouse)
    shares = rows("""
        select year, 100 * sum(population) filter (where age >= 60) / sum(population) from people
        where $1 in (place, 'India') and year in (2024, 2036) group by year
    """)
    old = viewer.data("people").set_index("age_group").sort_index()["60-64":].sum().to_dict()
    assert old == pytest.approx({f"{place}, {year} (projected)": x for year, x in shares})

    for number in viewer.ids.values():
        page.locator(f"#chart-id-{number}").locator("canvas, tbody tr").first.wait_for()
    assert page.locator(".dashboard-content [role=alert]").count() == 0
    cut = "all => all.filter((e) => e.scrollWidth > e.clientWidth + 2).map((e) => e.innerText)"
    parts = "html, .header-title *, .superset-chart-table div, .superset-chart-table td"
    assert [text[:60] for text in page.eval_on_selector_all(parts, cut)] == []


def test_with_no_filter_it_shows_india_and_lists_each_place_apart(viewer, warehouse):
    assert_shows("India", viewer, warehouse)
    sql = f"select place, period, printf('%.1f', value) {E0} and sex = 'total' and is_latest and "
    states = warehouse.sql(f"{sql} kind in ('india', 'state')").fetchall()
    assert sorted(tuple(row[:3]) for row in viewer.cells("states")) == sorted(states)
    neighbours = {tuple(row[:3]) for row in viewer.cells("neighbours")}
    assert neighbours < set(warehouse.sql(f"{sql} kind = 'country'").fetchall())
    assert {"India (UN)", "Bangladesh"} < {row[0] for row in neighbours}
    settings = "JSON.parse(app.dataset.bootstrap).common.conf.SQL_VALIDATORS_BY_ENGINE"
    assert viewer.page.evaluate(settings) == {}


@pytest.mark.parametrize("place", ["India", "Bihar", "Goa", None])
def test_every_chart_follows_the_filter_and_clearing_it_gives_india(viewer, warehouse, place):
    viewer.choose(place)
    assert_shows(place or "India", viewer, warehouse)
    if place == "Bihar":
        assert {"2009-13, other borders", "2019-23"} < set(viewer.data("trend").period)
    if place == "Goa":
        assert "There is no forecast, since" in viewer.cells("outlook")[0][1]
        assert "register suggests" in viewer.cells("doubts")[0][2]


def test_of_two_places_a_chart_shows_the_first_alone(running, viewer, warehouse):
    def of_both(name):
        asked = viewer.answers[viewer.ids[name]].request.post_data_json
        both = {"col": "chosen_area", "op": "IN", "val": ["Goa", "Uttar Pradesh"]}
        asked["queries"][0]["filters"].append(both)
        return pd.DataFrame(running.api.call("POST", "chart/data", json=asked)["result"][0]["data"])

    assert_lines("trend", of_both("trend"), "Goa", warehouse)
    assert of_both("districts").Place.str.endswith("(Goa)").tolist() == [True] * 3


def test_a_chart_opened_alone_is_of_india_and_admin_can_save_over_it(running, viewer, warehouse):
    page, number = viewer.page, viewer.ids["trend"]
    viewer.answers.clear()
    page.goto(f"{running.api.url}/explore/?slice_id={number}")
    viewer.wait_for("trend")
    assert_lines("trend", viewer.data("trend"), "India", warehouse)
    page.locator("button:visible", has_text="Save").first.click()
    assert page.get_by_label("Save (Overwrite)").is_enabled()
    for kind in ["chart", "dashboard", "dataset"]:
        assert {x["last_name"] for each in running.listed(kind) for x in each["owners"]} == {USER}


def test_a_users_own_dataset_is_not_emptied_by_the_filter(running):
    [database] = running.listed("database")
    table = {"database": database["id"], "schema": "marts", "table_name": "causes_of_death"}
    running.api.call("POST", "dataset/", json=table)
    board = yaml.safe_load(next(BUNDLE.glob("dashboards/*")).read_text())
    [only] = board["metadata"]["native_filter_configuration"]
    assert only["targets"][0]["column"]["name"] == "chosen_area"
    assert set(running.query("causes_of_death", ["area"], ["Goa"]).area) == {"India"}


def test_it_restarts_on_its_port_after_a_new_password_slug_and_database_name(running):
    api, port = running.api, urlsplit(running.address).port
    [database], [board] = (api.call("GET", f"{x}/")["result"] for x in ("database", "dashboard"))
    api.call("PUT", f"database/{database['id']}", json={"database_name": "Mine"})
    api.call("PUT", f"dashboard/{board['id']}", json={"slug": "ours"})
    with closing(sqlite3.connect(running.home / "dashboard/superset.db")) as saved, saved:
        saved.execute("update ab_user set password = password || '0' where username = ?", [USER])
        [(uri,)] = saved.execute("select sqlalchemy_uri from dbs")
    running.stop(running.process)
    assert not any(map(is_listening, [port, urlsplit(uri).port]))

    running.open()
    assert running.address == f"http://127.0.0.1:{port}/superset/dashboard/ours/"
    assert "that you chose" in running.login
    assert [x["database_name"] for x in running.api.call("GET", "database/")["result"]] == ["Mine"]
    assert running.has_figures()


def test_the_bundle_holds_no_password():
    database = yaml.safe_load((BUNDLE / "databases/jeevan.yaml").read_text())
    # Superset's own mask, which makes it ask for one.
    assert urlsplit(database["sqlalchemy_uri"]).password == "X" * 10
