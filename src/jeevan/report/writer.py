"""One HTML file, with its data, its scripts and Plotly inside it."""

import base64
import gzip
import json
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from plotly.offline import get_plotlyjs

from jeevan import __version__
from jeevan.base.errors import SetupError
from jeevan.base.home import DATABASE, home
from jeevan.base.notes import tell
from jeevan.base.wording import TRANSCRIBED
from jeevan.report.boundaries import district_shapes
from jeevan.report.datasets import datasets, packed
from jeevan.warehouse.query import open_warehouse


def write_report(out: Path | None, boundaries: Path | None, areas: Sequence[str] = ()) -> Path:
    out = out or home() / "report.html"
    if out.is_dir() or out.resolve() in {p.resolve() for p in (home() / DATABASE, boundaries) if p}:
        raise SetupError(f"--out: {out} is a folder or an input. Name a file, like report.html.")
    with open_warehouse() as warehouse:
        data, left_out = datasets(warehouse, areas)
    if left_out:
        tell(left_out)
    data["shapes"] = district_shapes(boundaries, data["own"]) if boundaries else []
    text = json.dumps(packed(data), separators=(",", ":"), allow_nan=False)
    loader = PackageLoader("jeevan.report", "page")
    templates = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    page = templates.get_template("report.html").render(
        data=base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode(),
        transcribed=TRANSCRIBED,
        version=__version__,
        as_written=lambda name: loader.get_source(templates, name)[0],
        plotly=get_plotlyjs(),
        built=datetime.fromtimestamp((home() / DATABASE).stat().st_mtime, UTC),
    )
    out.parent.mkdir(parents=True, exist_ok=True)
    # A web server that is showing the last report never sees half of this one.
    partial = out.with_name(f".{out.name}.partial")
    try:
        partial.write_text(page, encoding="utf-8")
        partial.replace(out)
    finally:
        partial.unlink(missing_ok=True)
    return out
