"""One request's work, through the API. It runs in a worker, in the job's own folder."""

import json
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from hashlib import sha256
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from jeevan import __version__, api
from jeevan.base.errors import JeevanError, SetupError
from jeevan.base.lookups import state_of
from jeevan.base.notes import Kind, listening, warn
from jeevan.base.platforms import as_typed
from jeevan.base.sql import connect
from jeevan.inputs.given_plans import Json
from jeevan.report.writer import write_report
from jeevan.serving.export import WORKBOOK, write_workbook
from jeevan.web.choices import FILES, JOBS, as_flags, named_in, without_flags
from jeevan.web.preview import preview

Frames = dict[str, pd.DataFrame]
KEY = ["area", "sex", "residence", "dimension", "subgroup", "year_from", "year_to"]
MOST_ROWS_SENT = 3000
UNSHOWN = ["source", "cause_source", "date"]
DEFAULTS: dict[str, Json] = {"register": {"registered": True}, "forecast": {"to": 2040}}
OF_ONE_JOB = {"to": "forecast", "overlap": "joinpoint", "half_for_zero": "joinpoint"}
OF_ONE_JOB |= {"life_table": "causes"}
COLUMNS = (
    "ex is life expectancy, mx the death rate per person, qx the chance of dying, lx the survivors "
    "of 100,000, and apc the per cent change a year. _lower and _upper mark 95% limits."
)
NO_WAREHOUSE = "The state's own figure is not shown, since the warehouse has not been built here."


class Task(NamedTuple):
    job: str
    choices: Json
    files: dict[str, tuple[str, bytes]]
    """By their names in FILES: what the person calls each, and its content."""
    plan: list[Json] | None = None


def warm_up() -> None:
    for module in ["registers.fits", "forecasts.life_tables", "series_trends"]:
        import_module(f"jeevan.methods.{module}")
    import_module("jeevan.methods.people").bundled_people()


def answer(task: Task) -> Json:
    said: list[tuple[str, Kind]] = []
    # Never under their own names, which only messages use.
    paths = {role: Path(f"upload-{role}") for role in task.files}
    for role, (_, content) in task.files.items():
        paths[role].write_bytes(content)

    def plain(message: str) -> str:
        message = without_flags(message.strip())
        for role, (name, _) in task.files.items():
            message = message.replace(str(paths[role]), name)
        return message

    result, refusal = Json(), ""
    try:
        with listening(lambda message, kind: said.append((plain(message), kind))):
            result = _done(task, paths, said)
    except JeevanError as error:
        refusal = str(error)
        answers = [{"claim": plain(claim), "flags": flags} for claim, flags in error.answers]
        result = {"refusal": plain(error.question or refusal), "answers": answers}
        result["fields"] = named_in(refusal)
    if "data" in paths and (refusal or task.job == "read"):
        plans = result.get("plan", [])
        first = next((plan for plan in plans if plan["blocks"]), None)
        result["preview"] = preview(paths["data"], task.choices, first, refusal)
        for plan in plans:
            plan.update(file=plain(plan["file"]), notes=list(map(plain, plan["notes"])))
    return result


def _done(task: Task, paths: dict[str, Path], said: list[tuple[str, Kind]]) -> Json:
    if task.job == "report":
        return {"page": write_report(Path("report.html"), None).read_bytes()}
    if task.job == "what-if":
        return {"frames": _sent({"what_if": api.what_if(**task.choices)})}
    given = _options(task, paths)
    if task.job == "read":
        return {"plan": _plans(paths["data"], given | {"plan": task.plan})}
    frames = WORK[task.job](paths["data"], given | {"plan": task.plan})
    frames = {name: rows.drop(columns=UNSHOWN, errors="ignore") for name, rows in frames.items()}
    if any(rows.empty for rows in frames.values()):
        reasons = [text for text, kind in said if kind == "warning"]
        raise JeevanError("\n".join(["No figure can be given.", *reasons[:5]]))
    if "Life expectancy" in frames:
        frames |= _states_figures(frames["Life expectancy"])

    named = given | {role: task.files[role][0] for role in given.keys() & FILES.keys()}
    flags = as_flags(named | ({"plan": "plan.json"} if task.plan else {}))
    words = [task.job.replace("register", "life-table"), task.files["data"][0], *flags]
    notes = [(text, kind) for text, kind in dict.fromkeys(said) if kind in ("note", "warning")]
    return {
        "frames": _sent(frames),
        "notes": [text for text, _ in notes],
        # The rows have their own caveats, and the page shows those.
        "warnings": [x for x, kind in notes if kind == "warning" and not x.startswith("Caveat")],
        "workbook": _workbook(task, as_typed(["jeevan", *words]), notes, frames),
    }


def _options(task: Task, paths: dict[str, Path]) -> Json:
    """Of the choices and the other files, those that this job takes."""
    given = task.choices | {role: path for role, path in paths.items() if role != "data"}
    given = {x: value for x, value in given.items() if OF_ONE_JOB.get(x, task.job) == task.job}
    if task.job == "joinpoint":
        given = {
            x: given[x] for x in [*api.FormatOptions.__annotations__, *OF_ONE_JOB] if x in given
        }
    for name in given.keys() & {"to", "overlap"}:
        if not given[name].isdecimal():
            raise SetupError(f"--{name}: give a whole number.")
        given[name] = int(given[name])
    return DEFAULTS.get(task.job, {}) | given


def _plans(data: Path, options: Json) -> list[Json]:
    """A register's counts may be too thin for any other job, which will say so if it is chosen."""
    try:
        return api.inspect(data, **options)
    except JeevanError as refusal:
        if not refusal.answers:
            with suppress(JeevanError):
                return api.inspect(data, smooth=True, **options)
        raise


def _life_tables(data: Path, options: Json) -> Frames:
    tables = api.life_table(data, **options)
    frames = {"Life expectancy": _first_ages(tables), "Life tables": tables}
    if options.get("registered") and tables["area"].nunique() == 1:
        frames["Expected deaths"] = api.life_table(data, expected=True, **options)
    return frames


def _forecast(data: Path, options: Json) -> Frames:
    ahead = api.forecast(data, **options)
    past = api.life_table(data, **{name: x for name, x in options.items() if name != "to"})
    return {"Outlook": _first_ages(ahead), "Life expectancy": _first_ages(past), "Forecast": ahead}


def _trend(data: Path, options: Json) -> Frames:
    points = api.joinpoint(data, points=True, **options)
    return {"Trend": api.joinpoint(data, **options), "Points": points}


WORK: dict[str, Callable[[Path, Json], Frames]] = {
    "life-table": _life_tables,
    "register": _life_tables,
    "causes": lambda data, options: {"Causes": api.causes(data, **options)},
    "joinpoint": _trend,
    "forecast": _forecast,
}


def _first_ages(tables: pd.DataFrame) -> pd.DataFrame:
    """Each table's life expectancy, with the caveats of all its ages."""
    key = [name for name in [*KEY, "year"] if name in tables]
    each = tables.groupby(key, dropna=False, sort=False)
    first = each.head(1)[[*key, "age", "ex", "ex_lower", "ex_upper"]]
    for name, joint in [("caveat_codes", ","), ("caveat_warnings", " ")]:
        distinct = tables[name].dropna().groupby(each.ngroup()).unique()
        first[name] = each.ngroup().map(distinct.map(joint.join)).astype("string")
    return first


def _states_figures(own: pd.DataFrame) -> Frames:
    """India's, for a place that is no state and names none."""
    states = {state_of(area) or "India" for area in own["area"].fillna("")}
    try:
        figures = api.table("estimates", measure="e0", place=sorted(states))
    except JeevanError:
        warn(NO_WAREHOUSE)
        return {}
    people = own[["sex", "residence"]].drop_duplicates()
    return {"The state's figures": figures.merge(people)} if (own["age"] == 0).all() else {}


def _sent(frames: Frames) -> Json:
    return {
        name: {
            "count": len(rows),
            "rows": json.loads(rows[:MOST_ROWS_SENT].to_json(orient="records")),
        }
        for name, rows in frames.items()
    }


def _workbook(task: Task, command: str, notes: list[tuple[str, Kind]], frames: Frames) -> str:
    made = [
        ("Job", JOBS[task.job]),
        ("Made by", f"Jeevan {__version__}, on {datetime.now(UTC):%Y-%m-%d}"),
        *(
            (FILES[role], f"{name}, SHA-256 {sha256(x).hexdigest()}")
            for role, (name, x) in task.files.items()
        ),
        ("The command that does the same", command),
        ("Columns", COLUMNS),
        *((kind.capitalize(), text[:30_000]) for text, kind in notes),
    ]
    sheets = frames | {"How it was made": pd.DataFrame(made, columns=["what", "detail"])}
    with connect() as connection:
        write_workbook({name: connection.from_df(rows) for name, rows in sheets.items()}, Path())
    return b64encode(Path(WORKBOOK).read_bytes()).decode()
