"""Reads survey files into a scratch database, a chunk at a time."""

import tempfile
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import duckdb

from jeevan.base.errors import JeevanError
from jeevan.base.progress import progress_bar
from jeevan.base.wording import counted, listed
from jeevan.readers.formats.archives import beginnings, unpack
from jeevan.readers.formats.size_limits import RECORDS_SIZE
from jeevan.readers.records import persons
from jeevan.readers.records.decoding import Decoder, Tally
from jeevan.readers.records.detection import LAYOUTS, layout_of, looks_like_records
from jeevan.readers.records.layout import RECORD_TYPES, Layout, variable
from jeevan.readers.records.tables import Table, open_table

REMOVE_REPEATS = """
delete from records where rowid in (
    select rowid from records where file = $1 and fingerprint is not null
    qualify row_number() over (partition by fingerprint order by row) > 1
)
returning row
"""


@dataclass
class RecordFile:
    path: Path
    label: str
    layout: str
    notes: list[str]


class RecordReader:
    """Fills the table `records`, whose `file` is a position in `files`."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, scratch: Path) -> None:
        self.connection = connection
        self.scratch = scratch
        self.files: list[RecordFile] = []
        columns = ", ".join(f"{name} {kind}" for name, kind in RECORD_TYPES.items())
        connection.execute(
            f"create table records ({columns}, file integer, row bigint, fingerprint bigint, "
            "district varchar, weighting_class varchar)"
        )

    def read(self, path: Path, encoding: str | None) -> None:
        others = []
        first = len(self.files)
        if persons.holds_persons(path):
            notes = persons.load_persons(self.connection, path, first)
            self.files.append(RecordFile(path, str(path), persons.LAYOUT, notes))
            return
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder, ExitStack() as closing:
            for member in unpack(path, Path(folder), RECORDS_SIZE):
                if any(map(looks_like_records, beginnings(member.path, RECORDS_SIZE))):
                    table = open_table(member, encoding, closing)
                    layout = _layout(table)
                    self.files.append(
                        RecordFile(path, table.label, layout.name, self._load(table, layout))
                    )
                else:
                    others.append(Path(member.label).name)
        if others and len(self.files) > first:
            self.files[-1].notes.append(f"Not survey records, so not read: {listed(others)}.")

    def _load(self, table: Table, layout: Layout) -> list[str]:
        wanted = layout.required | layout.optional
        columns = [name for name in table.names if variable(name) in wanted]
        tally, position, total = Tally(), len(self.files), 0
        with progress_bar(Path(table.label).name) as progress:
            for rows, share_read, ragged in table.parts(list(dict.fromkeys(columns)), layout.mask):
                if ragged and not layout.is_untidy:
                    raise JeevanError(
                        f"{table.label}, row {ragged[0]}: its cells do not match the headings."
                    )
                tally.add(ragged, "row", "left out, with too few or too many cells")
                records = layout.read(Decoder(rows, table.label, tally))
                records = records.assign(file=position, row=records.index)
                if layout.is_untidy and "fingerprint" in rows:
                    records["fingerprint"] = rows["fingerprint"].loc[records.index]
                if len(records):
                    self.connection.register("chunk", records.reset_index(drop=True))
                    self.connection.execute("insert into records by name from chunk")
                total += len(records)
                progress.update(share_read - progress.n)
            progress.update(1 - progress.n)
        if layout.is_untidy:
            repeats = self.connection.execute(REMOVE_REPEATS, [position]).fetchnumpy()["row"]
            tally.add(repeats, "row", "left out, as exact repeats")
        if not total:
            problem = f"{table.label}: there are headings, but no usable records."
            raise JeevanError("\n".join([problem, *tally.lines()]))
        absent = sorted(layout.optional - {"v000", *map(variable, columns)})
        notes = [f"Read {len(columns):,} of {counted(len(table.names), 'column')}."]
        if absent:
            notes.append(f"Columns not there, so taken as unknown: {listed(absent)}.")
        return notes + tally.lines()


def _layout(table: Table) -> Layout:
    layout = layout_of(table.names)
    if layout is None:
        raise JeevanError(
            f"{table.label}: its columns are not those of a survey file that jeevan reads: "
            f"{listed(layout.name for layout in LAYOUTS)}. Save any other table as CSV."
        )
    if missing := sorted(layout.required - set(map(variable, table.names))):
        raise JeevanError(
            f"{table.label}: it looks like the {layout.name}, but lacks "
            f"{listed(name.rstrip('_') for name in missing)}."
        )
    return layout
