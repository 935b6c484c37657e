with

fits as (select * from {{ ref('joinpoint_fits') }}),

populations as (
    select
        series_id,
        {{ population_key() }},
        count(distinct territory) > 1 as spans_boundary_change
    from {{ ref('int_periods') }}
    where is_in_own_series
    group by series_id, {{ population_key() }}
),

caveats as (
    select * from {{ ref('int_span_caveats') }}
    where is_trend
),

finished as (
    select
        {{ population_key('populations') }},
        fits.segment,
        fits.year_from,
        fits.year_to,
        fits.apc,
        fits.apc_lower,
        fits.apc_upper,
        fits.aapc,
        fits.aapc_lower,
        fits.aapc_upper,
        fits.joinpoint_lower,
        fits.joinpoint_upper,
        fits.fitted_from,
        fits.fitted_to,
        fits.joinpoints,
        fits.observations,
        fits.overlap,
        fits.selection,
        fits.note,
        populations.spans_boundary_change,
        concat_ws(chr(10), caveats.caveat, {{ caveat(
            'level_steps', figure('fits.fitted_to * (1 - 1 / fits.step_ratio)', signed=true)
        ) }}) as caveat
    from fits
    inner join populations on fits.series_id = populations.series_id
    left join caveats on fits.series_id = caveats.series_id and fits.year_from = caveats.start_year
)

{{ worded('finished', population_key() ~ ', segment') }}
