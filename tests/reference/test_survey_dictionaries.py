"""The survey readers' names and codes, against the publishers' dictionaries."""

import re

import pandas as pd
import pytest

from jeevan.base.lookups import known_area
from jeevan.readers.records import ahs, nfhs
from jeevan.readers.records.ahs_districts import DISTRICTS
from jeevan.readers.records.decoding import state_codes

SHARED = {
    **{"005": "weight", "008": "date of interview", "021": "primary sampling unit"},
    **{"022": "strata", "024": "state", "025": "residence"},
}
HOUSEHOLDS = {f"hv{number}": words for number, words in SHARED.items()} | {
    **{"hv102": "usual resident", "hv104": "sex", "hv105": "age", "hv270": "wealth"}
}


def of_deaths(count, sex, age, date, caste, religion):
    return {
        **{count: "number of deaths", sex: "sex", f"{age}u": "unit", f"{age}n": "number"},
        **{f"{date}m": "month", f"{date}y": "year", caste: "caste", religion: "religion"},
    }


BIRTHS = (
    {f"v{number}": words for number, words in SHARED.items()}
    | {"v000": "country code", "v130": "religion", "v190": "wealth", "s116": "caste"}
    | {"b3": "date of birth", "b4": "sex", "b5": "alive", "b7": "age at death"}
)
# What each variable's label must mention.
MEANINGS = {
    "IAHR74FL": HOUSEHOLDS
    | of_deaths("sh71", "sh73", "sh74", "sh75", "sh36", "sh34")
    | {"sh35": "caste"},
    "IAHR7AFL": HOUSEHOLDS
    | of_deaths("sh88", "sh90", "sh92", "sh93", "sh49", "sh47")
    | {"sh48": "caste"},
    "IABR74FL": BIRTHS | {"v131": "caste"},
    "IABR7AFL": BIRTHS | {"v131": "ethnicity"},
}


@pytest.mark.parametrize(
    ("dictionary", "layout"), [*zip(MEANINGS, [*nfhs.LAYOUTS, nfhs.LAYOUTS[-1]], strict=True)]
)
def test_every_nfhs_variable_means_what_it_is_read_as(reference, dictionary, layout):
    text = (reference / f"nfhs/{dictionary}.MAP").read_text(encoding="latin-1").lower()
    labels = dict(re.findall(r"^(\w+) +(.*)", text, re.MULTILINE))
    names = {name.rstrip("_") for name in layout.required | layout.optional}
    assert names == MEANINGS[dictionary].keys()
    assert {n: labels[n] for n in names if MEANINGS[dictionary][n] not in labels[n]} == {}


@pytest.mark.parametrize(("fields", "layout"), [*zip(["mort", "comb"], ahs.LAYOUTS, strict=True)])
def test_every_ahs_column_is_in_the_codebook(reference, fields, layout):
    known = pd.read_csv(reference / f"ahs/{fields}_fields.csv").field.str.lower().str.strip()
    assert (layout.required | layout.optional) - set(known) == set()


@pytest.mark.parametrize("survey", ["nfhs4", "nfhs5"])
def test_state_codes(reference, survey):
    listed = pd.read_csv(reference / f"nfhs/{survey}_state_codes.csv")
    assert state_codes(survey) == dict(zip(listed.code, listed.label.map(known_area), strict=True))


def test_ahs_state_codes(reference):
    assert set(state_codes("ahs")) == set(
        pd.read_csv(reference / "ahs/ahs_district_codes.csv").state_code
    )


@pytest.mark.parametrize(
    ("dictionary", "variable"),
    [("IAHR74FL", "SH35"), ("IAHR7AFL", "SH48"), ("IABR74FL", "V131"), ("IABR7AFL", "V131")],
)
def test_no_caste_or_tribe_has_one_code(reference, dictionary, variable):
    text = (reference / f"nfhs/{dictionary}.MAP").read_text(encoding="latin-1")
    codes = re.search(rf"^{variable} .*\n((?: .*\n)+)", text, re.MULTILINE)[1]
    assert re.search(r"993 +No caste ?/ ?tribe", codes)


def test_ahs_districts(reference):
    listed = pd.read_csv(reference / "ahs/ahs_district_codes.csv")
    assert listed.state_code.map(state_codes("ahs")).value_counts().to_dict() == DISTRICTS
