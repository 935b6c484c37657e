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

boundary_changes as (
    select
        series_id,
        year,
        coalesce(lag(boundary_note) over by_year, boundary_note) as note
    from {{ ref('int_periods') }}
    where is_in_own_series
    window by_year as (partition by series_id order by year)
    qualify
        boundary_note is distinct from lag(boundary_note) over by_year
        and lag(year) over by_year is not null
),

shifts as (
    select
        source,
        year_from as year
    from {{ ref('data_quality') }}
    where expectation = 'areas_do_not_shift_together'
)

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
    nullif(concat_ws(
        ' ',
        (
            select
                string_agg(
                    printf('The territory changes at %g. %s', changes.year, changes.note), ' '
                    order by changes.year
                )
            from boundary_changes as changes
            where
                changes.series_id = fits.series_id
                and changes.year > fits.year_from and changes.year <= fits.year_to
        ),
        printf(
            'The fit steps by %+.1f years there, which is not counted as change.',
            fits.fitted_to * (1 - 1 / fits.step_ratio)
        ),
        (
            select
                'The source''s rates shift in most areas in '
                || string_agg(shifts.year, ', ' order by shifts.year)
                || '. A shock or a change of method can pass for a trend: see marts.data_quality.'
            from shifts
            where
                shifts.source = populations.source
                and shifts.year > fits.year_from and shifts.year <= fits.year_to
        )
    ), '') as caveat
from fits
inner join populations on fits.series_id = populations.series_id
order by fits.series_id, fits.segment
