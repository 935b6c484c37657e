"""The dashboard, as `make dashboard` starts it: a real Superset and PostgreSQL, in Chromium."""

import json
import os
import shutil
import signal
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from urllib.parse import parse_qs, urlsplit

import duckdb
import psutil
import pytest
import yaml
from serve import published

import postgres
from local_superset import BUNDLE, USER, Superset
from support import ROOT, connect, jeevan, missing

pytestmark = pytest.mark.slow

PROGRAMS = ROOT / ".venv/superset/bin"
INDIA = "where area = 'India'"
# What each chart must draw when the dashboard opens.
EXPECTED = {
    "map": "select iso_code, e0 from marts.chart_states",
    "states": """
        select area, e0, basis, e0_lower, e0_upper from marts.best_estimates
        where is_latest and sex = 'total' and residence = 'total' and area != 'India'
    """,
    "by_sex": f"""
        select e0 from marts.best_estimates {INDIA} and residence = 'total'
    """,
    "by_residence": f"select e0 from marts.best_estimates {INDIA} and sex = 'total'",
    "forecast": f"""
        select observed_e0, forecast_e0, forecast_lower, forecast_upper
        from marts.chart_forecasts {INDIA}
    """,
    "districts": """
        select district, e0, e0_lower, e0_upper from marts.district_life_expectancy
        where source = 'ahs_2012_13' and state = 'Assam' and is_default and district is not null
    """,
    "groups": """
        select e0 from marts.life_expectancy
        where source = 'nfhs4_calibrated' and dimension != 'all' and sex = 'total'
    """,
    "losses": """
        select e0_loss, e0_loss_lower, e0_loss_upper from marts.life_expectancy_losses
        where source = 'srs' and dimension = 'all' and year = 2021 and age = 0
    """,
    "excess": """
        select excess, excess_lower, excess_upper from marts.excess_deaths where year = 2021
    """,
}
CHARTS = {path.stem: yaml.safe_load(path.read_text()) for path in BUNDLE.glob("charts/*")}


@pytest.fixture(scope="module")
def home(bundled_home, tmp_path_factory):
    if not (PROGRAMS / "superset").exists():
        missing("Superset is not installed. Run: make .venv/superset/.installed")
    folder = tmp_path_factory.mktemp("dashboard")
    shutil.copy(bundled_home / "jeevan.duckdb", folder)
    return folder


def figures(rows):
    """Every measured value, without years and dates."""
    labels = {"year", "date"}
    values = [v for row in rows for name, v in row.items() if name not in labels]
    return sorted(round(v, 6) for v in values if isinstance(v, int | float) and v == v)


def draw(page, address, superset):
    """The rows that the browser is sent for each chart, once all are drawn."""
    listed = superset.call("GET", "chart/")["result"]
    names = {chart["slice_name"]: name for name, chart in CHARTS.items()}
    ids = {chart["id"]: names[chart["slice_name"]] for chart in listed}
    answers = {}

    def keep(response):
        asked = parse_qs(urlsplit(response.url).query).get("form_data", ["{}"])[0]
        if name := ids.get(json.loads(asked).get("slice_id")):
            answers[name] = response

    page.on("response", keep)
    page.goto(address)
    for number in ids:
        chart = page.locator(f"#chart-id-{number}")
        chart.locator("canvas, path.region, tbody tr").first.wait_for(timeout=120_000)
    page.remove_listener("response", keep)
    assert page.locator(".dashboard-content [role=alert]").count() == 0
    bodies = {name: response.json() for name, response in answers.items()}
    return {name: body.get("result", [body])[0]["data"] for name, body in bodies.items()}


def assert_equal_to_the_marts(drawn, home):
    assert set(drawn) == set(EXPECTED) == set(CHARTS)
    with connect(home) as warehouse:
        for name, query in EXPECTED.items():
            expected = warehouse.sql(query).df().to_dict("records")
            assert figures(drawn[name]) == figures(expected) != [], name
        on_map = warehouse.sql(EXPECTED["map"]).fetchall()
    assert {(row["country_id"], row["metric"]) for row in drawn["map"]} == set(on_map)


def assert_a_late_log_cannot_undo_a_login(page, superset):
    """The login page posts one as it closes. A cookie in the answer would replace the new one."""
    page.request.get(f"{superset.url}/login/")
    answer = page.request.post(f"{superset.url}/superset/log/", max_redirects=0)
    assert "set-cookie" not in answer.headers


def test_every_chart_draws_the_marts_values_before_and_after_a_second_publish(
    home, browser, monkeypatch
):
    monkeypatch.setenv("JEEVAN_HOME", str(home))
    superset = Superset(PROGRAMS, home / "dashboard")
    superset.set_up()
    page = browser.new_page(viewport={"width": 1600, "height": 2600})
    with published(postgres.initdb()) as (owner, reader), superset.running():
        address = superset.show(reader)
        assert_a_late_log_cannot_undo_a_login(page, superset)
        login = page.goto(address)
        assert "scarf" not in login.headers["content-security-policy"]
        page.fill("#username", USER)
        page.fill("#password", superset.password)
        page.keyboard.press("Enter")
        page.wait_for_url(f"{address}**")
        page.goto("about:blank")
        assert_equal_to_the_marts(draw(page, address, superset), home)
        page.wait_for_timeout(1500)
        page.screenshot(path=home / "dashboard.png")
        # Superset's map has an outline for each of our codes.
        outlines = page.eval_on_selector_all(
            "path.region", "all => all.map((path) => path.__data__.properties.ISO)"
        )
        with connect(home) as warehouse:
            codes = warehouse.table("marts.chart_states").df().iso_code
        assert len(codes) == 36
        assert set(codes) <= set(outlines)

        with duckdb.connect(home / "jeevan.duckdb") as warehouse:
            warehouse.execute("update marts.chart_forecasts set forecast_e0 = forecast_e0 + 1")
        assert jeevan("publish", owner, home=home).status == 0
        assert_equal_to_the_marts(draw(page, address, superset), home)


def test_it_listens_on_loopback_alone_and_ctrl_c_stops_both_servers(home):
    postgres.initdb()
    command = [sys.executable, ROOT / "examples/dashboard/serve.py", PROGRAMS]
    environment = os.environ | {"JEEVAN_HOME": str(home), "BROWSER": "true"}
    process = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True)
    try:
        address = next(line for line in process.stdout if "http://" in line).split()[-1]
        [superset] = [p for p in psutil.Process(process.pid).children() if "run" in p.cmdline()]
        assert {c.laddr.ip for c in superset.net_connections()} == {"127.0.0.1"}
        with closing(sqlite3.connect(home / "dashboard/superset.db")) as saved:
            [(database,)] = saved.execute("select sqlalchemy_uri from dbs")
        ports = [urlsplit(url).port for url in (address, database)]
        assert all(map(is_listening, ports))
    finally:
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0
    assert not any(map(is_listening, ports))


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def test_the_bundle_holds_no_password():
    database = yaml.safe_load((BUNDLE / "databases/jeevan.yaml").read_text())
    # Superset's own mask, which makes it ask for one.
    assert urlsplit(database["sqlalchemy_uri"]).password == "X" * 10
