with

fitted as (
    select
        figures.*,
        fits.scatter,
        -- One year's registrations can halve or double, with no change in the deaths.
        case
            when figures.value is null then {{ caveat('nothing_to_compare') }}
            when figures.year - figures.origin > 2 then {{ caveat('too_far_from_baseline') }}
            when fits.expected is null then {{ caveat('baseline_too_short') }}
            when figures.is_registered and fits.scatter > 0.08
                then {{ caveat(
                    'registration_erratic', figure('100 * fits.scatter', 0),
                    'figures.origin - 4', 'figures.origin'
                ) }}
        end as reason,
        if(reason is null, fits.expected, null) as expected,
        if(reason is null, fits.margin, null) as margin
    from {{ ref('int_baseline_figures') }} as figures
    left join {{ ref('baseline_fits') }} as fits on figures.figure_id = fits.figure_id
)

select
    *,
    {%- for name, sign in [('', 0), ('_low', -1), ('_high', 1)] %}
        if(
            measure = 'deaths',
            population * exp(expected + {{ sign }} * margin),
            expected + {{ sign }} * margin
        ) as baseline{{ name }},
    {%- endfor %}
    abs(value - expected) <= margin as is_within_noise
from fitted
