with

fitted as (
    select
        figures.*,
        fits.scatter,
        -- One year's registrations can halve or double, with no change in the deaths.
        case
            when figures.value is null then 'There is no count or no population for this year.'
            when figures.year - figures.origin > 2
                then 'A trend does not hold for more than two years past its baseline.'
            when fits.expected is null then 'There are fewer than four years for a baseline.'
            when figures.is_registered and fits.scatter > 0.08
                then printf(
                    'Registration is too erratic: it strays %.0f%% from its trend in %d-%d.',
                    100 * fits.scatter, figures.origin - 4, figures.origin
                )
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
