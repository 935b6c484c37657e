"""What the browser is given: the page, with the report's styles and charts."""

from datetime import UTC, datetime
from importlib.resources import files

from flask import Response, render_template_string
from plotly.offline import get_plotlyjs

from jeevan import __version__
from jeevan.base.home import DATABASE, home
from jeevan.base.lookups import lookup
from jeevan.base.wording import TRANSCRIBED
from jeevan.report.datasets import Datasets, packed
from jeevan.web.choices import FIELDS, FILES, JOBS, ROLES
from jeevan.web.workers import Limits

OURS, REPORTS = files("jeevan.web") / "page", files("jeevan.report") / "page"
SHARED = ["elements", "notes", "menus", "downloads", "figures", "charts"]


def page(limits: Limits) -> str:
    # The report's scripts expect all of these, and here need only the last two.
    data: Datasets = {name: [] for name in ("places", "measures", "tiles", "estimates")}
    data["sources"] = [row | {"origin": "bundled"} for row in lookup("citations")]
    data["caveats"] = [
        {name: row[name] for name in ("code", "severity", "headline")}
        | {"rank": int(row["rank"]), "is_general": row["is_general"] == "true"}
        for row in lookup("caveats")
    ]
    return render_template_string(
        (OURS / "page.html").read_text("utf-8"),
        styles=[
            (REPORTS / "report.css").read_text("utf-8"),
            (OURS / "page.css").read_text("utf-8"),
        ],
        data=packed(data),
        places=[row["area"] for row in lookup("areas")],
        has_warehouse=(home() / DATABASE).exists(),
        today=f"{datetime.now(UTC):%d %B %Y}".lstrip("0"),
        jobs=JOBS,
        files=FILES,
        fields=FIELDS,
        roles=ROLES,
        limits=limits,
        version=__version__,
        transcribed=TRANSCRIBED,
    )


def script() -> Response:
    paths = [*(REPORTS / f"{name}.js" for name in SHARED), OURS / "answers.js", OURS / "form.js"]
    parts = ['"use strict";', *(path.read_text("utf-8") for path in paths)]
    return Response("\n".join(parts), mimetype="text/javascript")


def plotly() -> Response:
    return Response(
        get_plotlyjs(), mimetype="text/javascript", headers={"Cache-Control": "max-age=86400"}
    )
