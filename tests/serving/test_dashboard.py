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
from support import ROOT, connect, missing

pytestmark = pytest.mark.slow

PROGRAMS = ROOT / ".venv/superset/bin"
CHARTS = {path.stem: yaml.safe_load(path.read_text()) for path in BUNDLE.glob("charts/*")}
EVERYONE = "sex = 'total' and residence = 'total'"
# What each chart must draw for an area, from the marts that the charts' own marts rest on.
EXPECTED = {
    "map": f"""
        select e0 from marts.best_estimates
        where is_latest and {EVERYONE} and basis = 'official' and area != 'India'
    """,
    "states": f"select e0 from marts.best_estimates where is_latest and {EVERYONE}",
    "by_sex": "select e0 from marts.best_estimates where area = $1 and residence = 'total'",
    "by_residence": "select e0 from marts.best_estimates where area = $1 and sex = 'total'",
    "districts": "select e0 from marts.best_district_estimates where state = $1 and sex = 'total'",
    "groups": f"""
        select e0 from marts.life_expectancy
        where area = $1 and source = 'nfhs4_calibrated' and dimension != 'all' and {EVERYONE}
    """,
    "causes": f"""
        select years_lost from marts.causes_of_death
        where area = $1 and cause_source = 'srs_causes' and year_from = 2021 and {EVERYONE}
    """,
    "forecast": f"""
        select ex from marts.forecasts
        where area = $1 and source = 'best_estimates' and age = 0 and {EVERYONE}
    """,
    "pandemic": """
        select e0_loss from marts.life_expectancy_losses
        where area = $1 and source = 'srs' and dimension = 'all' and age = 0
        union all
        select 100 * excess / expected_deaths from marts.excess_deaths where area = $1
    """,
}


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

    def rows(self, name, area):
        """What a chart's own dataset and filters give for an area."""
        params = CHARTS[name]["params"]
        filters = [
            {"col": each["subject"], "op": each["operator"], "val": each["comparator"]}
            for each in params.get("adhoc_filters", [])
        ]
        return self.query(CHARTS[name]["dataset_uuid"], filters, area)

    def query(self, uuid, filters, area):
        [found] = [x["id"] for x in self.api.call("GET", "dataset/")["result"] if x["uuid"] == uuid]
        columns = self.api.call("GET", f"dataset/{found}")["result"]["columns"]
        chosen = [{"col": "chosen_area", "op": "IN", "val": area}]
        query = {"columns": [x["column_name"] for x in columns], "filters": filters + chosen}
        asked = {
            "datasource": {"id": found, "type": "table"},
            "queries": [query | {"row_limit": 9999}],
        }
        return pd.DataFrame(self.api.call("POST", "chart/data", json=asked)["result"][0]["data"])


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
    assert second.returncode == 0 and len(running.rows("brief", ["Goa"]))


def test_every_area_has_the_right_figures_or_a_reason(running):
    with connect(running.home) as warehouse:
        areas = warehouse.sql("select distinct area from marts.briefs").df().area.tolist()
        assert len(areas) == 37
        for name, sql in EXPECTED.items():
            rows = running.rows(name, areas)
            topic = {"by_sex": "trend", "by_residence": "trend"}.get(name, name)
            notes = running.rows(f"{topic}_notes", areas) if f"{topic}_notes" in CHARTS else None
            for area in areas:
                own = rows[rows.chosen_area == area]
                drawn = own[own.basis == "forecast"] if name == "forecast" else own
                expected = warehouse.execute(sql, [area] * ("$1" in sql)).df().iloc[:, 0].dropna()
                assert sorted(drawn.value.dropna()) == pytest.approx(sorted(expected)), (name, area)
                assert len(own), (name, area)
                for reason in own[own.value.isna()].get("reason", []):
                    assert reason in set(notes[notes.chosen_area == area].said), (name, area)
        goa = running.rows("by_sex", ["Goa"])
        assert goa.line.str.endswith("modelled").all()
        assert "Modelled" in running.rows("trend_notes", ["Goa"]).said.iloc[0]


def test_a_users_own_dataset_is_not_emptied_by_the_filter(running):
    [database] = running.api.call("GET", "database/")["result"]
    table = {"database": database["id"], "schema": "marts", "table_name": "causes_of_death"}
    running.api.call("POST", "dataset/", json=table)
    listed = running.api.call("GET", "dataset/")["result"]
    [uuid] = [each["uuid"] for each in listed if each["table_name"] == "causes_of_death"]
    board = yaml.safe_load(next(BUNDLE.glob("dashboards/*")).read_text())
    [only] = board["metadata"]["native_filter_configuration"]
    assert only["targets"][0]["column"]["name"] == "chosen_area"
    assert set(running.query(uuid, [], ["Goa"]).area) == {"India"}


def test_every_chart_draws_and_follows_the_filter_within_1366_pixels(running, browser):
    ids = {x["id"]: x["slice_name"] for x in running.api.call("GET", "chart/")["result"]}
    page, answered = browser.new_page(viewport={"width": 1366, "height": 5600}), set()
    # The login page posts a log as it closes. A cookie in the answer would undo the login.
    page.request.get(f"{running.api.url}/login/")
    late = page.request.post(f"{running.api.url}/superset/log/", max_redirects=0)
    assert "set-cookie" not in late.headers
    assert "scarf" not in page.goto(running.address).headers["content-security-policy"]
    page.fill("#username", USER)
    page.fill("#password", running.login.split()[-1])
    page.keyboard.press("Enter")

    def check(area):
        for number in ids:
            drawn = page.locator(f"#chart-id-{number}").locator("canvas, path.region, tbody tr")
            drawn.first.wait_for(timeout=120_000)
        page.get_by_text(f"{area} (chosen)").wait_for()
        page.wait_for_timeout(1500)
        page.screenshot(path=running.home / f"{area}.png")
        assert page.locator(".dashboard-content [role=alert]").count() == 0
        cut = "all => all.filter((e) => e.scrollWidth > e.clientWidth + 2).map((e) => e.innerText)"
        parts = "html, .header-title *, .superset-chart-table div, .superset-chart-table td"
        assert [text[:60] for text in page.eval_on_selector_all(parts, cut)] == []

    def keep(response):
        asked = parse_qs(urlsplit(response.url).query).get("form_data", ["{}"])[0]
        if "Bihar" in (response.request.post_data or ""):
            answered.add(json.loads(asked).get("slice_id"))

    check("India")
    assert (
        page.evaluate("JSON.parse(app.dataset.bootstrap).common.conf.SQL_VALIDATORS_BY_ENGINE")
        == {}
    )
    page.on("response", keep)
    page.locator("input[type=search]").first.fill("Bihar", force=True)
    page.locator(".ant-select-item-option", has_text="Bihar").click()
    page.get_by_role("button", name="Apply").click()
    page.get_by_text("a child born in Bihar").wait_for()
    check("Bihar")
    assert len(ids) == len(CHARTS) and answered >= set(ids)
    # Superset's map has an outline for each of our codes.
    outlines = "all => all.map((path) => path.__data__.properties.ISO)"
    codes = set(running.rows("map", ["India"]).iso_code)
    assert codes <= set(page.eval_on_selector_all("path.region", outlines))
    page.close()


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
    assert len(running.rows("brief", ["Goa"]))


def test_the_bundle_holds_no_password():
    database = yaml.safe_load((BUNDLE / "databases/jeevan.yaml").read_text())
    # Superset's own mask, which makes it ask for one.
    assert urlsplit(database["sqlalchemy_uri"]).password == "X" * 10
