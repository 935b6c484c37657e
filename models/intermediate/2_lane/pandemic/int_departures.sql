-- noqa: disable=RF02
with

fitted as (
    select
        figures.*,
        fits.scatter,
        fits.last_year as baseline_to,
        -- One year's registrations can halve or double, with no change in the deaths.
        case
            when figures.value is null then {{ caveat('nothing_to_compare') }}
            when figures.year - figures.origin > 2 then {{ caveat('too_far_from_baseline') }}
            when fits.expected is null then {{ caveat('baseline_too_short') }}
            when figures.is_registered and fits.margin > ln(2)
                then {{ caveat('registration_erratic', figure('100 * fits.scatter', 0)) }}
        end as reason,
        if(reason is null, fits.expected, null) as expected,
        if(reason is null, fits.margin, null) as margin
    from {{ ref('int_baseline_figures') }} as figures
    left join {{ ref('baseline_fits') }} as fits on figures.figure_id = fits.figure_id
),

-- On one scale. Raising the death rates by a tenth takes about a year off India's e0.
rises as (
    select
        figure_id,
        area,
        year,
        if(measure = 'e0', -0.1, 1) * (value - expected) as rise,
        if(measure = 'e0', 0.1, 1) * margin as margin,
        if(
            measure = 'e0',
            printf('life expectancy moved by %+.1f years', round(value - expected, 1) + 0),
            printf(
                'deaths by %s moved by %+.0f%%',
                if(is_registered, 'the register', 'SRS'), 100 * (exp(value - expected) - 1)
            )
        ) as said
    from fitted
    where has_trials and not is_trial and expected is not null
),

disagreements as (
    select
        own.figure_id,
        {{ caveat(
            'measures_disagree',
            "own.said || ', but ' || string_agg(other.said, ' and ' order by other.said)"
        ) }} as disagreement
    from rises as own
    inner join rises as other using (area, year)
    where abs(own.rise - other.rise) > sqrt(own.margin ** 2 + other.margin ** 2)
    group by own.figure_id, own.said
)

select
    fitted.*,
    disagreements.disagreement,
    {%- for name, sign in [('', 0), ('_low', -1), ('_high', 1)] %}
        if(
            measure = 'deaths',
            population * exp(expected + {{ sign }} * margin),
            expected + {{ sign }} * margin
        ) as baseline{{ name }},
    {%- endfor %}
    abs(value - expected) <= margin as is_within_noise
from fitted
left join disagreements using (figure_id)
