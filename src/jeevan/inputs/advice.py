"""Tries the flags that might answer a refusal, and names only those whose result is sound."""

import shlex
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from jeevan.base.errors import JeevanError
from jeevan.base.platforms import as_typed
from jeevan.inputs.column_guesses import Guesses
from jeevan.methods.life_tables import misreading
from jeevan.readers.formats.sheets import Question
from jeevan.readers.options import Options
from jeevan.readers.parsing.column_headings import split_role
from jeevan.readers.plan import Kind
from jeevan.readers.reading import Reading, combine

Reader = Callable[[Options], list[Reading]]
Flags = tuple[str, ...]
MOST_TRIALS = 24
MOST_STEPS = 4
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
    readings: list[Reading]
    gap: float | None
    """From the ex that the file prints."""


def advised(read: Reader, options: Options, wanted: Collection[Kind]) -> list[Reading]:
    """The readings, or a refusal. A printed ex that bears one answer out settles the question."""
    try:
        return read(options)
    except Question as question:
        trials = _Trials(read, options, wanted)
        answers = trials.answers(question, ())
        for answer in sorted(filter(_is_borne_out, answers), key=lambda answer: answer.gap or 0):
            return _settled(answer, options)
        raise JeevanError(trials.refusal(question, answers)) from None


class _Trials:
    def __init__(self, read: Reader, options: Options, wanted: Collection[Kind]) -> None:
        self.read, self.options, self.wanted = read, options, wanted
        self.tried: set[Options] = {_comparable(options)}
        self.failure = ""

    def answers(self, question: Question, flags: Flags) -> list[Answer]:
        """Those of the likeliest kind that has any."""
        for offers in self._kinds_of_offer(question):
            if found := [x for offer in offers for x in self._try(flags, shlex.split(offer))]:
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
        if _comparable(options) in self.tried or len(self.tried) > MOST_TRIALS:
            return []
        self.tried.add(_comparable(options))
        try:
            readings = self.read(options)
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
            return [] if is_misread else [Answer(flags, readings, gap)]
        is_misread = bool(rows["q0"].notna().any()) and not 0.001 < rows["q0"].median() < 0.25
        return [] if is_misread else [Answer(flags, readings, None)]


def _comparable(options: Options) -> Options:
    return replace(options, population=None, all_causes=None)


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
    values = [MEASURES.get(given.get("--measure", ""), "")]
    values.append(f"per {int(given['--per']):,}" if "--per" in given else "")
    return " and ".join(claims + [f"they are {' '.join(filter(None, values))}"] * any(values))


def _is_borne_out(answer: Answer) -> bool:
    is_a_choice = any(flag.startswith("subgroup=") for flag in answer.flags)
    return answer.gap is not None and answer.gap < AS_PRINTED and not is_a_choice


def _settled(answer: Answer, options: Options) -> list[Reading]:
    told = {name for _, name in options.column}
    for reading in answer.readings:
        reading.notes.append(f"The ex that it prints shows that {_claim(answer.flags)}.")
        for column in (x for block in reading.plan["blocks"] for x in block["columns"]):
            is_told = split_role(column["column"])[0] in told or options.measure
            if column["evidence"] == "flag" and not is_told:
                column["evidence"] = "identity"
            if column.get("unit_evidence") == "flag" and not options.per:
                column["unit_evidence"] = "identity"
    return answer.readings
