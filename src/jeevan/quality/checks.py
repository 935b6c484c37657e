"""What the gate expects. SQL supplies the measures; the limits and the wording are here."""

from dataclasses import dataclass
from typing import Literal

import great_expectations.expectations as gxe

TABLE_KEY = ["source", "area", "sex", "residence", "dimension", "subgroup", "year_from", "year_to"]


@dataclass(frozen=True)
class Check:
    name: str
    """The claim that holds of good data."""
    severity: Literal["error", "suspect", "withheld", "warning"]
    """An error stops the build. A suspect table is left out of it, and a withheld result out of
    its mart. A warning changes nothing."""
    expectation: gxe.Expectation
    detail: str
    """What is wrong with a failing row, as a format string over its columns."""


def at_most(column: str, limit: float) -> gxe.Expectation:
    return gxe.ExpectColumnValuesToBeBetween(column=column, max_value=limit)


def holds(column: str) -> gxe.Expectation:
    """Null passes: it means that the claim does not apply to the row."""
    return gxe.ExpectColumnValuesToBeInSet(column=column, value_set=[True])


def key_checks() -> list[Check]:
    return [
        Check(
            "area_is_known",
            "error",
            holds("is_known_area"),
            "the area is in neither areas.csv nor area_aliases.csv",
        ),
        Check(
            "period_is_valid",
            "error",
            holds("is_valid_period"),
            "the period is missing, or ends before it starts",
        ),
    ]


def mortality_checks() -> list[Check]:
    """Errors run from the most specific down, since a table reports only its first."""
    return [
        *key_checks(),
        Check(
            "rates_are_not_negative",
            "error",
            gxe.ExpectColumnValuesToBeBetween(column="rate", min_value=0),
            "the rate at age {age} is negative, {rate:.4g}",
        ),
        Check(
            "keys_are_unique",
            "error",
            gxe.ExpectCompoundColumnsToBeUnique(column_list=["table_id", "age"]),
            "age {age} is a duplicate",
        ),
        Check(
            "ages_have_no_gap_or_overlap",
            "error",
            gxe.ExpectColumnPairValuesToBeEqual(column_A="age", column_B="expected_age"),
            "there is a gap or overlap: a group starts at age {age} and not {expected_age}",
        ),
        # Covers missing and NaN values too, which pass every range check.
        Check(
            "rows_make_a_life_table",
            "error",
            gxe.ExpectColumnValuesToBeNull(column="fault"),
            "at age {age}, {fault}",
        ),
        Check(
            "rates_are_above_zero",
            "warning",
            gxe.ExpectColumnValuesToNotBeInSet(column="rate", value_set=[0.0]),
            "the rate at age {ages} is zero",
        ),
        Check(
            "rates_do_not_jump_between_years",
            "warning",
            at_most("times_previous_year", 2),
            "the rate at age {ages} is {rate:.4g}, after {previous_rate:.4g} the year before",
        ),
        Check(
            "rates_are_near_their_neighbours",
            "warning",
            at_most("times_neighbours", 2),
            "the rate at age {ages} is {rate:.4g}, "
            "between groups at {younger_rate:.4g} and {older_rate:.4g}",
        ),
        Check(
            "rates_are_near_srs",
            "warning",
            at_most("times_srs", 2),
            "the rate at age {ages} is {rate:.4g}, against {srs_rate:.2g} in SRS for those years",
        ),
        Check(
            "open_rate_is_plausible",
            "warning",
            at_most("times_longest_life", 1),
            "the rate at age {ages} is only {rate:.4g}, which inflates ex at every age",
        ),
        Check(
            "sexes_have_their_own_figures",
            "warning",
            gxe.ExpectColumnValuesToBeInSet(column="is_stand_in", value_set=[False]),
            "qx at age {ages} repeats that of both sexes, and likely stands in for no deaths",
        ),
        Check(
            "years_have_no_gap",
            "warning",
            at_most("years_missing", 0),
            "the year before it in the series is {previous_year}, so no average spans the gap",
        ),
    ]


def table_checks() -> list[Check]:
    return [
        Check(
            "table_is_the_latest_version",
            "suspect",
            gxe.ExpectColumnValuesToBeInSet(column="is_superseded", value_set=[False]),
            "there are two versions, and ({this_version}) is superseded by ({latest_version})",
        ),
        Check(
            "table_is_not_a_copy",
            "suspect",
            # On a flag, since Data Docs would quote the user's names in the failing values.
            gxe.ExpectColumnValuesToBeInSet(column="is_copy", value_set=[False]),
            "it is a copy of {copy_of}",
        ),
        Check(
            "published_ex_follows_from_the_rates",
            "suspect",
            at_most("ex_gap", 0.5),
            "the published ex at age {gap_age:.0f} is {published_ex:.2f}, "
            "but its own rates give {computed_ex:.2f}",
        ),
        Check(
            "life_expectancy_is_possible",
            "suspect",
            holds("is_possible"),
            "e0 would be {e0:.0f}, with {open_ex:.0f} years left in its last group, "
            "{open_age:.0f}+. Its older ages may be missing",
        ),
        Check(
            "original_of_a_copy_is_known",
            "warning",
            gxe.ExpectColumnValuesToBeInSet(column="may_be_the_copy", value_set=[False]),
            "another table has the same values. This one is kept only because it comes first",
        ),
    ]


def district_checks() -> list[Check]:
    return [
        Check(
            "infant_mortality_is_within_under_five",
            "warning",
            gxe.ExpectColumnPairValuesAToBeGreaterThanB(
                column_A="q5", column_B="q0", or_equal=True, ignore_row_if="either_value_is_missing"
            ),
            "{district} has q0 {q0:.4g} but q5 {q5:.4g}",
        )
    ]


def indicator_checks() -> list[Check]:
    return [
        *key_checks(),
        Check(
            "sex_is_known",
            "error",
            gxe.ExpectColumnValuesToBeInSet(column="sex", value_set=["total", "male", "female"]),
            "sex must be total, male or female",
        ),
        Check(
            "residence_is_known",
            "error",
            gxe.ExpectColumnValuesToBeInSet(
                column="residence", value_set=["total", "rural", "urban"]
            ),
            "residence must be total, rural or urban",
        ),
        Check(
            "keys_are_unique",
            "error",
            gxe.ExpectCompoundColumnsToBeUnique(column_list=[*TABLE_KEY, "item"]),
            "{item} is a duplicate",
        ),
        Check(
            "values_are_present",
            "error",
            holds("is_complete"),
            "{item} lacks its sex, residence or value",
        ),
        Check(
            "expectancies_are_possible",
            "error",
            gxe.ExpectColumnValuesToBeBetween(
                column="ex", min_value=0, strict_min=True, max_value=100
            ),
            "{item} has a life expectancy of {ex:.4g}",
        ),
        Check(
            "probabilities_are_possible",
            "error",
            gxe.ExpectColumnValuesToBeBetween(column="qx", min_value=0, max_value=1),
            "{item} has a probability of {qx:.4g}",
        ),
        Check(
            "values_are_plausible",
            "error",
            holds("is_plausible"),
            "{item} is {value:.4g}, which suggests a slip of unit",
        ),
        Check(
            "child_mortality_rises_with_age",
            "error",
            holds("is_in_order_of_age"),
            "{item} is {value:.4g}, which is on the wrong side of the imr",
        ),
        Check(
            "counts_are_the_sum_of_their_parts",
            "error",
            holds("is_sum_of_parts"),
            "{item} is {value:,.0f}, but its states or districts add up to {sum_of_parts:,.0f}",
        ),
        Check(
            "published_figures_are_sound",
            "warning",
            gxe.ExpectColumnValuesToNotBeInSet(column="flag", value_set=["suspect"]),
            "{item} is printed as {ex:.1f}, which is likely a misprint, so it is left out",
        ),
        Check(
            "rates_lie_between_their_parts",
            "warning",
            at_most("roundings_outside_parts", 0.5),
            "{item} is {value:.4g}, outside the range of the sexes or of town and country",
        ),
    ]


def source_checks() -> list[Check]:
    return [
        Check(
            "bundled_source_has_its_usual_name",
            "warning",
            gxe.ExpectColumnPairValuesToBeEqual(column_A="source", column_B="usual_name"),
            "Your import {usual_name!r} keeps its name and its rows, "
            "so the bundled source of that name is {source!r} here",
        ),
        Check(
            "stored_tables_keep_their_role",
            "warning",
            at_most("tables_demoted", 0),
            "An earlier release took {tables_demoted:.0f} of the tables in {source!r} for the "
            "Registrar General's, by their layout alone. They now count as your own. If they are "
            "official, import them again with --official",
        ),
    ]


def infant_rate_checks() -> list[Check]:
    return [
        Check(
            "infant_rates_agree_with_each_other",
            "warning",
            gxe.ExpectColumnValuesToBeBetween(column="years", min_value=-0.75, max_value=0.75),
            "in {year} q0 is {q0:.3f} and the IMR {imr:.3f}, worth {years:+.1f} years of e0",
        )
    ]


def shared_shift_checks() -> list[Check]:
    return [
        Check(
            "areas_do_not_shift_together",
            "warning",
            gxe.ExpectColumnValuesToBeBetween(
                column="median_ratio", min_value=1 / 1.25, max_value=1.25
            ),
            "the median area's rate at age {ages} is {median_ratio:.2f} times the year before's",
        )
    ]


def survey_checks() -> list[Check]:
    return [
        Check(
            "ages_at_death_are_in_the_right_unit",
            "warning",
            at_most("doubtful_share", 0.005),
            "{doubtful_share:.1%} of {survey}'s ages at death are 24 or more months or over 31 "
            "days, and were likely meant in another unit",
        )
    ]


def suites() -> dict[str, list[Check]]:
    """The checks for each frame that the gate is given."""
    return {
        "mortality": mortality_checks(),
        "tables": table_checks(),
        "districts": district_checks(),
        "indicators": indicator_checks(),
        "shared_shifts": shared_shift_checks(),
        "sources": source_checks(),
        "infant_rates": infant_rate_checks(),
        "surveys": survey_checks(),
    }
