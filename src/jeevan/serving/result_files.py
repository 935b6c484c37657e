"""One result as a file of CSV or Parquet."""

from pathlib import Path

import duckdb

from jeevan.base.errors import Crash, SetupError
from jeevan.base.sql import as_text, sql_name


def check_out(out: Path, *inputs: object) -> None:
    if out.suffix.lower() not in (".csv", ".parquet") or out.is_dir():
        raise SetupError(f"--out: {out} is not a file named like tables.csv or tables.parquet.")
    if any(isinstance(each, Path) and each.resolve() == out.resolve() for each in inputs):
        raise SetupError(f"--out: {out} is also the input. Name another file.")


def write_result(rows: duckdb.DuckDBPyRelation, out: Path) -> None:
    """By its suffix. A failure leaves any earlier file whole."""
    out.parent.mkdir(parents=True, exist_ok=True)
    partial = out.with_name(f".{out.name}.partial").absolute()
    try:
        if out.suffix.lower() == ".parquet":
            rows.to_parquet(str(partial))
        else:
            columns = map(_as_text, map(sql_name, rows.columns), map(str, rows.types))
            rows.project(", ".join(columns)).to_csv(str(partial), header=True)
        partial.replace(out)
    except duckdb.IOException as error:
        raise Crash(f"cannot write {out}: {error}") from error
    finally:
        partial.unlink(missing_ok=True)


def _as_text(column: str, kind: str) -> str:
    if kind == "DOUBLE":
        # In this range JSON's digits are the same, and take a third of the time.
        is_usual = f"abs({column}) between 1e-4 and 1e15"
        return f"if({is_usual}, to_json({column})::varchar, {column}::varchar) as {column}"
    if kind.startswith("TIMESTAMP"):
        # pandas has no type for a date.
        return f"{column}::date as {column}"
    # Most text starts with a letter, which is quicker to see than to match.
    text = f"if(ascii({column}) > 64, {column}, nullif({as_text(column)}, '')) as {column}"
    return text if kind == "VARCHAR" else column
