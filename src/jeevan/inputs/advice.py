"""Tries the flags that might answer a refusal, and names only those whose result is sound."""

import shlex
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from operator import eq
from typing import Any, NamedTuple

from jeevan.base.errors import JeevanError
from jeevan.base.platforms import as_typed
from jeevan.inputs.column_guesses import Guesses
from jeevan.methods.life_tables import misreading
from jeevan.readers.formats.sheets import Question, Sheet
from jeevan.readers.layouts.heading_row import heading_row, is_data
from jeevan.readers.layouts.reshaping import filled_down
from jeevan.readers.opening import Opened
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import heading, split_role
from jeevan.readers.plan import Kind
from jeevan.readers.reading import Reading, combine

Reader = Callable[[Opened, Options, Collection[Kind]], list[Reading]]
Flags = tuple[str, ...]
MOST_TRIALS = 24
MOST_STEPS = 4
# In all the trials together, which keeps them to a few seconds.
MOST_CELLS = 100_000
LONG_FILE = 500
PLACES_AND_YEARS = ["area", "country", "district", "year", "financial_year"]
# In years. Tables print ex to one decimal, and close their oldest ages in their own ways.
AS_PRINTED = 0.15
MEASURES = {
    "mx": "death rates",
    "qx": "probabilities of dying",
    "lx": "survivors",
    "imr": "infant mortality rates",
}


class Answer(NamedTuple):
    flags: Flags
    gap: float | None
    """From the ex that the file prints."""


def advised(
    read: Reader, files: Opened, options: Options, wanted: Collection[Kind]
) -> list[Reading]:
    """The readings, or a refusal. A printed ex that bears one answer out settles the question."""
    try:
        return read(files, options, wanted)
    except Question as question:
        samples = [_sample(x, question, options) for x in files if isinstance(x, list)]
        trials = _Trials(read, samples, options, wanted)
        answers = trials.answers(question, ())
        for answer in sorted(filter(_is_borne_out, answers), key=lambda answer: answer.gap or 0):
            readings = read(files, _with_flags(options, answer.flags), wanted)
            return _settled(readings, answer.flags, options)
        refusal = JeevanError(trials.refusal(question, answers))
        refusal.question = question.cause if answers else ""
        refusal.answers = [(_claim(answer.flags), answer.flags) for answer in answers]
        raise refusal from None


def _sample(sheets: list[Sheet], question: Question, options: Options) -> list[Sheet]:
    """Of a long file, the sheet that was refused, and in it the first place and year."""
    sheets = [replace(x, length=x.length or sum(1 for _ in x.raw_rows()), notes=[]) for x in sheets]
    if sum(sheet.length for sheet in sheets) <= LONG_FILE:
        return sheets
    sheet, *others = [x for x in sheets if x.label in question.cause] or sheets
    header, chosen = heading_row(sheet), {name.lower() for name, _ in options.where}
    first = next(
        (x for x in sheet.head if header and x.number > header.number and is_data(x)), None
    )
    if not (header and first) or options.country:
        return [sheet, *others]
    for n, cell in enumerate(header):
        if heading(cell).name in PLACES_AND_YEARS and str(cell).lower() not in chosen:
            sheet = filled_down(sheet, header, [n]).keeping(header, n, partial(eq, first.at(n)), "")
    return [replace(sheet, notes=[]), *others]


class _Trials:
    def __init__(
        self, read: Reader, samples: list[list[Sheet]], options: Options, wanted: Collection[Kind]
    ) -> None:
        self.read, self.samples, self.options, self.wanted = read, Opened(samples), options, wanted
        cells = sum(x.length * max(map(len, x.head), default=0) for each in samples for x in each)
        self.most = min(max(MOST_CELLS // (cells + 1), MOST_STEPS), MOST_TRIALS)
        self.tried: set[Options] = {options}
        self.failure = ""

    def answers(self, question: Question, flags: Flags) -> list[Answer]:
        """Those of the likeliest kind that has any."""
        for offers in self._kinds_of_offer(question):
            if found := [
                x for offer in offers[:MOST_TRIALS] for x in self._try(flags, shlex.split(offer))
            ]:
                return found
        return []

    def refusal(self, question: Question, answers: list[Answer]) -> str:
        guesses = Guesses(question.sheet, self.wanted) if question.sheet else None
        said = [guesses.account()] if guesses and guesses.is_lacking else []
        advice = [f"If {_claim(x.flags)}, give {as_typed(x.flags)}." for x in answers[:4]]
        if len(advice) > 1:
            said.append("The checks cannot tell, so say which.")
        if not advice:
            said += [question.ask, guesses.ask() if guesses and guesses.is_lacking else ""]
            said.append(self.failure)
        joint = "\n" if "\n" in question.cause else " "
        return f"{question.cause}{joint}{' '.join(filter(None, said + advice))}".strip()

    def _kinds_of_offer(self, question: Question) -> Iterator[Sequence[str]]:
        yield question.offers
        if question.sheet:
            yield from Guesses(question.sheet, self.wanted).offers()

    def _try(self, earlier: Flags, offer: list[str]) -> list[Answer]:
        given = dict(zip(earlier[::2], earlier[1::2], strict=True))
        # A second opinion on the measure or the unit is tried by itself, and not on top.
        if {*offer} & {*given} - {"--column"}:
            return []
        flags = (*earlier, *offer)
        options = _with_flags(self.options, flags)
        if options in self.tried or len(self.tried) > self.most:
            return []
        self.tried.add(options)
        try:
            readings = self.read(self.samples, options, self.wanted)
        except JeevanError as error:
            is_open = isinstance(error, Question) and (error.offers or error.ask)
            if isinstance(error, Question) and is_open and len(flags) < 2 * MOST_STEPS:
                return self.answers(Question(error.cause, *error.offers), flags)
            self.failure = self.failure or f"If {_claim(flags)}, it still fails: {error}"
            return []
        rows = combine(readings)
        if (is_by_age := rows["kind"] == "mortality").any():
            is_misread, gap = misreading(rows[is_by_age])
            is_misread |= (gap or 0) > 2 * AS_PRINTED
            return [] if is_misread else [Answer(flags, gap)]
        is_misread = bool(rows["q0"].notna().any()) and not 0.001 < rows["q0"].median() < 0.25
        return [] if is_misread else [Answer(flags, None)]


def _with_flags(options: Options, flags: Flags) -> Options:
    pairs = list(zip((flag[2:] for flag in flags[::2]), flags[1::2], strict=True))
    given: dict[str, Any] = dict(pairs) | {"column": [x for name, x in pairs if name == "column"]}
    added = Options.from_flags(given)
    changed = {name: getattr(added, name) for name in given}
    return replace(options, **changed | {"column": options.column + added.column})


def _claim(flags: Flags) -> str:
    """What would have to be so, for these flags to be right."""
    pairs = list(zip(flags[::2], flags[1::2], strict=True))
    claims = []
    for role, _, name in (text.partition("=") for flag, text in pairs if flag == "--column"):
        special = {"ignore": "is something else", "subgroup": "tells the tables apart"}
        claims.append(f"{name} {special.get(role, f'holds the {role}')}")
    given = dict(pairs)
    claims += [f"{given['--total']} is all causes"] if "--total" in given else []
    values = [MEASURES.get(given.get("--measure", ""), "")]
    values.append(f"per {int(given['--per']):,}" if "--per" in given else "")
    return " and ".join(claims + [f"they are {' '.join(filter(None, values))}"] * any(values))


def _is_borne_out(answer: Answer) -> bool:
    is_a_choice = any(flag.startswith("subgroup=") for flag in answer.flags)
    return answer.gap is not None and answer.gap < AS_PRINTED and not is_a_choice


def _settled(readings: list[Reading], flags: Flags, options: Options) -> list[Reading]:
    told = {name for _, name in options.column}
    for reading in readings:
        reading.notes.append(f"The ex that it prints shows that {_claim(flags)}.")
        for column in (x for block in reading.plan["blocks"] for x in block["columns"]):
            is_told = split_role(column["column"])[0] in told or options.measure
            if column["evidence"] == "flag" and not is_told:
                column["evidence"] = "identity"
            if column.get("unit_evidence") == "flag" and not options.per:
                column["unit_evidence"] = "identity"
    return readings
