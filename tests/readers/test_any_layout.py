"""One schedule in random layouts, measures and units: the true e0 or a question, never another."""

from collections import Counter
from random import Random

import pytest

from made_up_files import SRS_LABELS
from support import (
    ABRIDGED,
    LABELS,
    advice_in,
    first_rows,
    jeevan,
    made_up_table,
    write_csv,
    write_xlsx,
)

NAMES = {
    "mx": [
        "mx",
        "nMx",
        "Death rate",
        "Age-specific death rate (ASDR)",
        "Central death rate m(x,n)",
    ],
    "qx": ["qx", "nqx", "Probability of dying", "Probability of death (nqx)", "q(x)"],
    "lx": ["lx", "Survivors", "Number of survivors l(x)"],
}
UNITS = {
    1: [""],
    100: [" (%)", " per cent"],
    1000: [" per 1,000", " (per '000)", " per thousand", " \u2030"],
    10_000: [" per 10,000"],
    100_000: [" per lakh", " per 100 000", " per 1,00,000 population"],
}
AGES = [LABELS, SRS_LABELS, ABRIDGED, ["Below 1", *LABELS[1:-1], "85 and above"]]


@pytest.fixture(scope="module")
def truth(life_table):
    return life_table(made_up_table(level=1.2))


def schedule(random, truth):
    """The values, and what the file says they are: everything, or only a part, or nothing."""
    measure = random.choice(["mx", "mx", "qx", "qx", "lx"])
    per = random.choice(list(UNITS))
    values = truth[measure] * (per / 100_000 if measure == "lx" else per)
    cells = [f"{value:.7g}" if value >= 1e-4 else f"{value:.9f}" for value in values]
    if measure == "qx" and random.random() < 0.3:
        cells[-1] = random.choice(["...", "-", "NA"])
    name, unit = random.choice(NAMES[measure]), random.choice(UNITS[per]) * (measure != "lx")
    says = random.choice([name + unit] * 4 + [name, unit.strip(), ""])
    return measure, per, cells, says


def laid_out(random, cells, says):
    ages, age = random.choice(AGES), random.choice(["Age", "age_group", "Age (years)", "AgeGrp"])
    title = [[f"{says}, Kerala, 2019".strip(", ")]]
    pairs = list(zip(ages, cells, strict=True))
    return random.choice(
        [
            [[age, says or "value"], *pairs],
            [*title, [age, random.choice(["value", "Total"])], *pairs],
            [*title, [age, "Male", "Female"], *([a, c, c] for a, c in pairs)],
            [*title, [age, 2018, 2019], *([a, c, c] for a, c in pairs)],
            [[age, f"Male {says}", f"Female {says}"], *([a, c, c] for a, c in pairs)],
            [["indicator", age, "value"], *([says or "A", a, c] for a, c in pairs)],
            [["", "", 2019], ["Indicator", age, "Male"], *([says or "A", a, c] for a, c in pairs)],
            [*title, ["State", *ages], ["Kerala", *cells], ["Goa", *cells]],
            [["", says or "value"], *pairs],
            [*title, [age, "Male", "Female"], [1, 2, 3], *([a, c, c] for a, c in pairs)],
            [[age, says or "value"], ["(1)", "(2)"], *pairs],
            [["Males", "", "Females"], [age, says or "value"] * 2, *(pair * 2 for pair in pairs)],
            [
                ["State", age, says or "value"],
                *(["" if n else "Goa", *p] for n, p in enumerate(pairs)),
            ],
        ]
    )


def saved(random, rows, folder):
    path, kind = folder / "table", random.choice(["csv", "csv", "tabs", "xlsx", "spaces"])
    if kind == "xlsx":
        return write_xlsx(path, Sheet1=rows)
    if kind == "spaces":
        gap = random.choice([" ", "   "])
        path.write_text("".join(gap.join(map(str, row)) + "\n" for row in rows))
        return path
    return write_csv(path, rows, delimiter="," if kind == "csv" else "\t")


def how_it_was_read(random, truth, folder):
    measure, per, cells, says = schedule(random, truth)
    path = saved(random, laid_out(random, cells, says), folder)
    how = "at once"
    if (result := jeevan("life-table", path)).status:
        advice, how = advice_in(result), "after a question"
        # No advice, or several pieces, is a question. It gets the true answer.
        answer = ["--measure", measure, *(["--per", per] if measure != "lx" else [])]
        result = jeevan("life-table", path, *(advice[0] if len(advice) == 1 else answer))
        assert result.status == 0 or not advice, result.err
    if result.status:
        return "refused"
    # Without an open rate the table is closed by extrapolation, and the sexes' ax differ.
    found = first_rows(result)
    assert found.ex.to_numpy() == pytest.approx(truth.ex[0], abs=0.1), path.read_bytes()
    return how


@pytest.mark.slow
def test_the_true_e0_or_a_question_whatever_advice_is_followed(tmp_path, truth):
    outcomes = Counter(how_it_was_read(Random(seed), truth, tmp_path) for seed in range(120))
    # Four files in seven say what they hold, and in what unit.
    assert outcomes["at once"] >= 60, outcomes
    # Only spaces, which also lie within the headings, can leave a table past reading.
    assert outcomes["refused"] <= 120 / 5 / 2, outcomes
