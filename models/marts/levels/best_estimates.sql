with

chosen as (
    select estimates.* from {{ ref('int_chosen_estimates') }} as estimates
    where estimates.figure_id not in {{ withheld_from('best_estimates') }}
),

boundaries as (select * from {{ ref('int_period_boundaries') }})

select
    area,
    chosen.sex,
    chosen.residence,
    chosen.year,
    year_from,
    year_to,
    chosen.e0,
    chosen.e0_lower,
    chosen.e0_upper,
    chosen.e60,
    chosen.q0,
    chosen.q5,
    chosen.basis,
    source,
    chosen.table_source,
    chosen.year = max(chosen.year) over (partition by area, chosen.sex, chosen.residence)
        as is_latest,
    nullif(concat_ws(
        ' ',
        if(chosen.basis = 'computed', 'Computed from SRS''s rates, and not official.', null),
        nullif(chosen.caveat, ''),
        boundaries.boundary_note,
        'The period includes the high mortality of '
        || {{ shock_years_in('year_from', 'year_to') }} || '.'
    ), '') as caveat,
    {{ date_of('chosen.year') }} as date
from chosen
left join boundaries using (source, area, year_from, year_to)
order by area, chosen.sex, chosen.residence, chosen.year
