"""The macros that check a var. test_safe_builds.py has a refusal's way to the user."""

from types import SimpleNamespace

import duckdb
import jinja2
import pytest

from support import ROOT

METHODS = "listed_choices_var('x', \"['pooled', 'lee-carter']\")"


def value_of(call, given):
    def refuse(message):
        raise ValueError(message)

    text = (ROOT / "macros/settings.sql").read_text() + f"select {{{{ {call} }}}}"
    template = jinja2.Environment(extensions=["jinja2.ext.do"]).from_string(text)
    exceptions = SimpleNamespace(raise_compiler_error=refuse)
    return duckdb.sql(template.render(var=lambda _: given, exceptions=exceptions)).fetchall()[0][0]


@pytest.mark.parametrize(
    ("call", "good", "bad", "message"),
    [
        ("whole_number_var('x', 1)", 1, 0, "Use a whole number"),
        ("numbers_var('x', pairs=true)", [[2000, 2015]], [2000, 2015], "like [[2000, 2015]]"),
        ("flag_var('x')", True, "maybe", "Use true or false"),
        ("share_var('x')", 1, 7, "from 0 to 1"),
        (METHODS, ["pooled"], "pooled", "Use all, or a list"),
        (METHODS, ["lee-carter"], ["pooled", "lee-cartr"], "any of: pooled, lee-carter"),
    ],
)
def test_a_good_value_passes_and_a_bad_one_is_named(call, good, bad, message):
    assert value_of(call, good) == good
    with pytest.raises((ValueError, duckdb.Error), match="The var x is") as refusal:
        value_of(call, bad)
    assert message in str(refusal.value)
