"""What docs/serve.md promises of the server. Every request goes to one that the test started."""

import base64
import io
import json
import re
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import openpyxl
import pandas as pd
import psutil
import pytest

from jeevan import api
from jeevan.web import choices
from jeevan.web import server as serving_code
from jeevan.web.jobs import Task
from jeevan.web.workers import Limits, Workers
from serving_the_page import DISTRICT, serving
from support import ODD_NAMES, ROOT, jeevan, made_up_table

RATES = made_up_table(area="Goa", year=2019).to_csv(index=False)
# Every placing of its joinpoints is tried, for each of many series.
ENDLESS = pd.DataFrame(
    {"series": f"s{n // 60}", "year": 1950 + n % 60, "value": value}
    for n, value in enumerate(np.exp(np.random.default_rng(1).normal(0, 0.1, 60_000).cumsum() / 9))
).to_csv(index=False)
SLOWLY = {"overlap": "3", "column": ["by=series"]}
WITH_LIMITS = """
from jeevan.base.notes import listening
from jeevan.web import server, workers
import sys
with listening(lambda message, _: print(message, file=sys.stderr, flush=True)):
    server.serve("127.0.0.1", 0, [], workers.Limits(megabytes=3, seconds=4, at_work=1, at_once=2))
"""


@pytest.fixture(scope="module")
def strict(tmp_path_factory):
    """With low limits, and no warehouse."""
    folder = tmp_path_factory.mktemp("strict")
    with serving(folder / "home", folder / "scratch", sys.executable, "-c", WITH_LIMITS) as running:
        yield running


def e0(answer):
    return answer["frames"]["Life expectancy"]["rows"][0]["ex"]


def soon(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def started(server):
    """A job that will not end, once it is at work or waiting its turn."""
    given = {"files": {"data": ("long.csv", ENDLESS)}, "data": SLOWLY, "stream": True}
    answer = server.request("POST", "jobs/joinpoint", **given)
    lines = (x for x in map(json.loads, answer.iter_lines()) if x != {"progress": "Starting"})
    return answer, next(lines), lines


def test_it_listens_on_loopback_alone(server):
    sockets = psutil.Process(server.process.pid).net_connections()
    assert {x.laddr.ip for x in sockets if x.status == "LISTEN"} == {"127.0.0.1"}


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:8000", "Origin": "http://localhost:8000"}, 200),
        ({"Host": "proxy.test", "Origin": "https://proxy.test"}, 200),
        ({"Origin": "https://proxy.test"}, 200),
        *(({"Host": x}, 403) for x in ["other.test", "localhost.other.test", "192.0.2.1", "["]),
        *(({"Origin": x}, 403) for x in ["http://other.test", "null", "http://127.0.0.1:1", ""]),
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers, status):
    posted = server.request("POST", "jobs/read", files={"data": RATES}, headers=headers)
    assert (server.request("GET", headers=headers).status_code, posted.status_code) == (status,) * 2


def test_opened_to_a_network_it_says_that_there_is_no_login(monkeypatch, bundled_home):
    """No socket is opened."""
    made = {}

    class Stopped:
        getsockname = staticmethod(lambda: ("0.0.0.0", 8000))
        run = close = staticmethod(lambda: None)

    monkeypatch.setattr(socket, "create_server", lambda *_, **__: Stopped)
    monkeypatch.setattr(serving_code, "application", lambda names, _: made.update(names=names))
    monkeypatch.setattr(serving_code, "create_server", lambda *_, **__: Stopped)
    assert "There is no login" in jeevan("serve", "--host", "0.0.0.0", home=bundled_home).err
    asked = ["192.0.2.1", socket.gethostname().lower(), "other.test"]
    assert list(map(made["names"].include, asked)) == [True, True, False]


def test_a_port_that_is_taken_is_a_clear_error(server):
    port = server.url.split(":")[-1].strip("/")
    assert "cannot listen on 127.0.0.1" in jeevan("serve", "--port", port).refusal(2)


def test_ten_people_at_once_get_their_own_answers_and_nothing_is_kept(server, bundled_home):
    def stored():
        return {path: path.stat().st_mtime for path in bundled_home.rglob("*")}

    tables, before = [made_up_table(level=1 + n / 9, area=f"Area {n}") for n in range(10)], stored()
    with ThreadPoolExecutor(11) as pool:
        refused = pool.submit(server.ask, "life-table", "no table")
        answers = list(pool.map(lambda x: server.ask("life-table", x.to_csv(index=False)), tables))
    expected = api.life_table(pd.concat(tables)).query("age == 0").ex.tolist()
    assert list(map(e0, answers)) == pytest.approx(expected)
    assert [set(re.findall(r"Area \d", json.dumps(x))) for x in answers] == [
        {f"Area {n}"} for n in range(10)
    ]
    assert "refusal" in refused.result()
    assert server.left_behind() == [] and stored() == before


def test_no_name_is_taken_for_a_path(server, tmp_path):
    (secret := tmp_path / "secret.csv").write_text(RATES.replace("Goa", "Hidden"))
    named = {x: str(secret) for x in ["population", "life_table", "plan", "data"]}
    out = tmp_path / "written.csv"
    answer = server.ask("life-table", RATES, name=str(out), out=str(out), **named)
    assert e0(answer) > 0 and "Hidden" not in json.dumps(answer) and not out.exists()

    files = {"data": RATES, "plan": json.dumps(str(secret))}
    assert server.request("POST", "jobs/read", files=files).status_code == 400
    [plan] = server.ask("read", RATES)["plan"]
    for options in [{"population": str(secret)}, {"plan": str(secret)}]:
        given = {"plan": json.dumps(plan | {"options": options})}
        assert "there is no field" in server.ask("life-table", RATES, files=given)["refusal"]
    elsewhere = {"plan": json.dumps(plan | {"file": str(secret)})}
    assert "Hidden" not in json.dumps(server.ask("life-table", RATES, files=elsewhere))
    assert server.request("GET", "files/..%2Fserver.py").status_code == 404


def test_text_stays_text_in_sql_and_in_the_workbook(server):
    rates = pd.concat(made_up_table(area=name) for name in ODD_NAMES).to_csv(index=False)
    answer = server.ask("life-table", rates, name="=1+1")
    workbook = openpyxl.load_workbook(io.BytesIO(base64.b64decode(answer["workbook"])))
    assert {cell.value for cell in workbook["Life expectancy"]["A"][1:]} == set(ODD_NAMES)
    assert "f" not in {cell.data_type for sheet in workbook for row in sheet for cell in row}
    assert e0(server.ask("life-table", made_up_table().to_csv(index=False), area=ODD_NAMES[2])) > 0
    asked = server.request("POST", "jobs/what-if", data={"place": ODD_NAMES[2], "cut": "0.1"})
    assert "There is no place named" in asked.text


def test_files_that_are_too_large_are_refused_and_the_next_is_answered(strict):
    for megabytes in [3.5, 5]:
        size = int(megabytes * 2**20)
        with socket.create_connection(("127.0.0.1", int(strict.url.split(":")[-1][:-1]))) as line:
            head = (
                "POST /jobs/read HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data"
            )
            line.sendall(f"{head}\r\nContent-Length: {size}\r\n\r\n".encode())
            # One that is far too large is refused before any of it has come.
            line.sendall(b"x" * size * (megabytes < 4))
            assert b" 413 " in line.recv(100)
    answer = strict.ask("life-table", RATES)
    assert e0(answer) > 0 and "has not been built" in answer["warnings"][0]
    assert "needs the warehouse" in strict.request("GET", "report").text


def test_long_work_shows_its_progress_and_is_stopped_and_a_crowd_is_refused(strict):
    first, progress, rest = started(strict)
    assert progress["progress"].startswith("Working for 1 s") and strict.left_behind()
    second, waiting, _ = started(strict)
    assert waiting["progress"].startswith("Waiting")
    assert strict.request("POST", "jobs/read", files={"data": RATES}).status_code == 503
    assert strict.request("GET").ok
    second.close()
    assert list(rest)[-1]["refusal"].startswith("This took over 4 seconds")
    first.close()
    assert e0(strict.ask("life-table", RATES)) > 0
    soon(lambda: not strict.left_behind())


def test_a_job_that_needs_too_much_memory_is_stopped_and_the_next_is_answered():
    workers = Workers(Limits(memory_megabytes=50, at_work=1))
    task = Task("joinpoint", SLOWLY, {"data": ("long.csv", ENDLESS.encode())})
    assert list(workers.run(task))[-1]["refusal"].startswith("This needs over 50 MB")
    workers.limits = Limits()
    assert "plan" in list(workers.run(Task("read", {}, {"data": ("a", RATES.encode())})))[-1]
    workers.idle.get().stop()


def test_a_server_that_is_killed_leaves_no_file_and_no_worker(strict):
    answer, *_ = started(strict)
    children = psutil.Process(strict.process.pid).children()
    assert strict.left_behind()
    strict.process.kill()
    soon(lambda: not strict.left_behind())
    soon(lambda: not any(x.is_running() and x.status() != "zombie" for x in children))
    answer.close()


def test_a_district_with_no_deaths_stops_a_plain_table_and_not_the_register(server):
    thin = (ROOT / "tests/cases/spoilt_registers/registered_district_no_deaths.csv").read_bytes()
    assert "plan" in server.ask("read", thin) and "refusal" in server.ask("life-table", thin)
    assert "Agar Malwa" in " ".join(server.ask("register", thin)["warnings"])


def test_each_flag_that_a_reader_can_name_is_a_choice_on_the_page():
    code = [
        *(ROOT / "src/jeevan/readers").rglob("*.py"),
        *(ROOT / "src/jeevan/inputs").rglob("*.py"),
    ]
    named = {name for path in code for name in choices.named_in(path.read_text())}
    of_other_commands = {"between", "by_cause", "dates", "json"}
    assert len(named) > 20 and named - choices.LABELS.keys() == of_other_commands


@pytest.mark.parametrize(
    ("message", "said"),
    [
        ("Give --year.", "Give “Year or period”."),
        ("with --population FILE, or", "with “Populations”, or"),
        ("give --area 'Madhya Pradesh'.", "give “Place, or the districts' state: Madhya Pradesh”."),
        ("--exposure-years 3. If", "“Years of deaths added up: 3”. If"),
        ("Say which with --x HEADING.", "Say which with “What it holds”."),
        ("with --column cause=HEADING.", "with “What it holds”."),
        ("Give from_age up to 85", "Give “First age” up to 85"),
        ("--decimal comma", "“Decimal mark: comma”"),
        ("--registered needs the year", "“A register that misses deaths” needs the year"),
        ("use `jeevan causes`.", "use “Causes of death”."),
    ],
)
def test_a_message_names_the_pages_choice_in_place_of_a_flag(message, said):
    assert choices.without_flags(message) == said


@pytest.mark.parametrize(
    ("name", "job"),
    [
        ("rates", "life-table"),
        ("register", "register"),
        ("causes", "causes"),
        ("series", "joinpoint"),
    ],
)
def test_each_template_is_read_once_it_is_filled_in(server, name, job):
    blank = pd.read_csv(io.StringIO(server.request("GET", f"files/{name}.csv").text))
    mx = made_up_table().mx.to_numpy()
    figures = {
        "state": "Madhya Pradesh",
        "district": "Indore",
        "year": 2023,
        "deaths per 1,000": 1000 * mx,
        "population": 50_000,
        "deaths": np.concatenate([mx * n for n in (50_000, 5000, 9000)]).round()
        if name == "causes"
        else pd.read_csv(io.StringIO(DISTRICT)).deaths,
        "value": np.linspace(50, 30, len(blank)),
    }
    filled = blank.assign(**{x: figures[x] for x in blank if blank[x].isna().all()})
    answer = server.ask(job, filled.to_csv(index=False))
    assert "frames" in answer, answer
