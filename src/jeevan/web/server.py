"""The page's addresses. A request brings its own files and takes away its whole answer.

So the server keeps nothing between two requests, and has no address at which one person could ask
for another's.
"""

import ipaddress
import json
import socket
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import closing, suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from flask import Flask, Response, abort, request
from waitress.server import create_server
from werkzeug.exceptions import HTTPException

from jeevan.base.errors import SetupError
from jeevan.base.home import DATABASE, home
from jeevan.base.notes import tell, warn
from jeevan.inputs.given_plans import Json
from jeevan.readers.formats.size_limits import MEGABYTE
from jeevan.web import pages
from jeevan.web.choices import FIELDS, FILES, JOBS
from jeevan.web.jobs import Task
from jeevan.web.workers import SMALLER, Limits, Workers

POLICY = (
    "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src data: blob:; base-uri 'none'; "
)
POLICY += "form-action 'none'; frame-ancestors 'none'; connect-src 'self'; script-src "
WHAT_IF = {"place": str, "rates_of": str, "cut": float, "from_age": int, "to_age": int, "sex": str}
NO_WAREHOUSE = "This needs the warehouse. Ask whoever runs this page to build it."


class Names(NamedTuple):
    """What the page goes by."""

    own: str
    allowed: list[str]
    """Such as a proxy's, whose pages may also post here."""
    is_open: bool

    def include(self, name: str) -> bool:
        # An address in numbers cannot be pointed at us by someone else, as a name can.
        with suppress(ValueError):
            return ipaddress.ip_address(name).is_loopback or self.is_open
        return name in ["localhost", self.own, *self.allowed]


def serve(host: str, port: int, names: Collection[str], limits: Limits) -> None:
    """Until it is interrupted."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, OverflowError, UnicodeError) as error:
        raise SetupError(
            f"cannot listen on {host}, port {port}: {error}. See --host and --port."
        ) from None
    bound, port = listener.getsockname()[:2]
    is_open = not ipaddress.ip_address(bound).is_loopback
    shown = socket.gethostname() if ipaddress.ip_address(bound).is_unspecified else host
    server = create_server(
        application(Names(shown.lower(), [x.lower() for x in names], is_open), limits),
        sockets=[listener],
        # Some are left over to refuse with, and to serve the page.
        threads=limits.at_once + 4,
        max_request_body_size=(limits.megabytes + 1) * MEGABYTE,
    )
    tell(f"Jeevan is at http://{f'[{shown}]' if ':' in shown else shown}:{port}/", "status")
    if is_open:
        warn("There is no login. Anyone on the network can use the page, and read the report.")
    if not (home() / DATABASE).exists():
        tell("The report, what_if and the states' figures need a warehouse: run `jeevan build`.")
    with closing(server):
        server.run()


def application(names: Names, limits: Limits) -> Flask:
    app, workers = Flask(__name__, static_folder="files", static_url_path="/files"), Workers(limits)
    app.config.update(MAX_CONTENT_LENGTH=limits.megabytes * MEGABYTE, MAX_FORM_PARTS=100)
    places = threading.BoundedSemaphore(limits.at_once)

    @app.before_request
    def refuse_other_sites() -> None:
        """Another site's page could reach loopback by its own name, or post to it."""
        host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
        if not names.include(_name_in(f"//{host}")):
            abort(403, "This page does not go by that name. Whoever runs it can allow the name.")
        is_own = origin in (None, f"http://{host}", f"https://{host}")
        if not (is_own or _name_in(origin or "") in names.allowed):
            abort(403, "Another site's page cannot use this one.")

    @app.after_request
    def guard(response: Response) -> Response:
        # The report is one file, with its scripts inside it.
        scripts = "'unsafe-inline'" if request.endpoint == "report" else "'self'"
        response.headers["Content-Security-Policy"] = POLICY + scripts
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    @app.errorhandler(HTTPException)
    def refuse(error: HTTPException) -> Response:
        too_large = f"The files are over {limits.megabytes} MB. {SMALLER}"
        said = too_large if error.code == 413 else error.description
        return Response(said, error.code, mimetype="text/plain")

    def taking_a_place() -> Callable[[], None]:
        if not places.acquire(blocking=False):
            abort(503, "Too many people are using this page just now. Try again in a minute.")
        return places.release

    @app.post("/jobs/<job>")
    def work(job: str) -> Response:
        """Lines of JSON: the progress, and then the answer."""
        task, release = _task(job), taking_a_place()

        def lines() -> Iterator[str]:
            with closing(workers.run(task)) as said:
                yield from (f"{json.dumps(each)}\n" for each in said)

        response = Response(lines(), mimetype="application/x-ndjson")
        response.headers["X-Accel-Buffering"] = "no"
        response.call_on_close(release)
        return response

    @lru_cache(maxsize=1)
    def report_of(built: float) -> bytes:
        release = taking_a_place()
        try:
            *_, last = workers.run(Task("report", {}, {}))
        finally:
            release()
        return bytes(last["page"]) if "page" in last else abort(500, last["refusal"])

    @app.get("/report")
    def report() -> Response:
        return Response(report_of(_warehouse().stat().st_mtime), mimetype="text/html")

    app.add_url_rule("/", "page", lambda: pages.page(limits))
    app.add_url_rule("/page.js", "script", pages.script)
    app.add_url_rule("/plotly.js", "plotly", pages.plotly)
    return app


def _name_in(url: str) -> str:
    with suppress(ValueError):
        return urlsplit(url).hostname or ""
    return ""


def _warehouse() -> Path:
    return path if (path := home() / DATABASE).exists() else abort(404, NO_WAREHOUSE)


def _task(job: str) -> Task:
    """Only these names reach the API, since some of its other options are paths."""
    form = {name: value.strip() for name, value in request.form.items() if value.strip()}
    if job == "what-if" and _warehouse():
        try:
            asked = {name: kind(form[name]) for name, kind in WHAT_IF.items() if name in form}
        except ValueError:
            abort(400, "The ages must be whole numbers, and the cut a number.")
        return Task(job, {"place": ""} | asked, {})
    if job not in [*JOBS, "read"]:
        abort(404, "There is no such job.")
    files = {
        role: (" ".join((file.filename or role).split())[-100:], file.read())
        for role, file in request.files.items()
        if role in FILES
    }
    if "data" not in files:
        abort(400, "Choose a file first, or paste some cells.")
    choices: Json = {x: FIELDS[x][1] is True or form[x] for x in FIELDS if x in form}
    choices |= {"column": columns} if (columns := request.form.getlist("column")) else {}
    return Task(job, choices, files, _plan())


def _plan() -> list[Json] | None:
    if "plan" not in request.files:
        return None
    try:
        plan = json.load(request.files["plan"].stream)
    except (ValueError, RecursionError):
        plan = None
    # The API would take a text for a path.
    if not isinstance(plan, list | dict):
        abort(400, "That file is not a saved plan.")
    return plan if isinstance(plan, list) else [plan]
