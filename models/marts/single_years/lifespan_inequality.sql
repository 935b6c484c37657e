with

tables as (select * from {{ ref('complete_life_tables') }}),

measures as ({{ inequality_measures('tables', table_key()) }}),

open_ages as (
    select
        {{ table_key() }},
        min(age) filter (where is_extrapolated) as open_age,
        max(lx) filter (where is_extrapolated) / 100000 as share_extrapolated,
        max(caveat) filter (where age = 0) as caveat,
        max(boundary_note) as boundary_note
    from tables
    group by {{ table_key() }}
)

select
    {{ table_key() }},
    cast((year_from + year_to) / 2 as double) as year,
    measures.e0,
    measures.standard_deviation,
    measures.gini,
    measures.e_dagger,
    measures.median_age,
    measures.modal_age,
    nullif(concat_ws(
        ' ',
        open_ages.caveat,
        if(
            open_ages.share_extrapolated > 0.3,
            printf(
                '%.0f%% of deaths are above age %d, where the rates are extrapolated.',
                100 * open_ages.share_extrapolated, open_ages.open_age
            ),
            null
        ),
        if(measures.modal_age >= open_ages.open_age - 1, 'The mode is extrapolated.', null)
    ), '') as caveat,
    open_ages.boundary_note,
    {{ date_of('(year_from + year_to) / 2') }} as date
from measures
inner join open_ages using ({{ table_key() }})
order by {{ table_key() }}
