"""What is expected of the figures that people will quote.

The macro result_measures measures them.
"""

from jeevan.quality.checks import Check, at_most, holds


def result_checks() -> list[Check]:
    return [
        Check(
            "results_are_possible",
            "withheld",
            holds("is_possible"),
            "{figure} would be {ex:.1f}",
        ),
        Check(
            "limits_are_possible",
            "withheld",
            holds("has_possible_limits"),
            "{figure} would be {ex:.1f}, with limits of {ex_lower:.1f} and {ex_upper:.1f}",
        ),
        # The parts' weights change with age, so a true total can lie a little outside them.
        Check(
            "totals_lie_between_their_parts",
            "withheld",
            at_most("outside_parts", 1),
            "{figure} would be {ex:.1f}, and the total {outside_parts:.1f} years outside "
            "the range of the sexes or of town and country",
        ),
        Check(
            "results_do_not_jump",
            "withheld",
            at_most("jump", 3),
            "{figure} would be {ex:.1f}, against {nearby_ex:.1f} in the years around it",
        ),
        # In the official series, no true figure comes to more than 0.5.
        Check(
            "periods_follow_their_neighbours",
            "warning",
            at_most("spike", 0.75),
            "{figure} is {ex:.1f}, which is {spike:.1f} years beyond both neighbouring periods",
        ),
        # Rounding three figures to 0.1, in each of two periods, can come to 0.2.
        Check(
            "sexes_keep_to_their_total",
            "warning",
            at_most("sexes_spike", 0.2 + 1e-9),
            "{figure} is {ex:.1f}, and the mean of the sexes {sexes_spike:.2f} years further from "
            "the total than in both neighbouring periods",
        ),
        Check(
            "single_years_agree_with_their_groups",
            "withheld",
            at_most("off_abridged", 0.5),
            "{figure} by single years would be {off_abridged:.1f} years from the abridged table's",
        ),
        Check(
            "deaths_are_near_their_baseline",
            "withheld",
            at_most("times_baseline", 2.5),
            "the deaths would be {times_baseline:.1f} times above or below their baseline",
        ),
    ]
