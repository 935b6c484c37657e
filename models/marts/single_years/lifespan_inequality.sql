with

tables as (select * from {{ in_batch(ref('complete_life_tables')) }}),

measures as ({{ inequality_measures('tables', table_key()) }}),

open_ages as (
    select
        {{ table_key() }},
        min(age) filter (where is_extrapolated) as open_age,
        max(lx) filter (where is_extrapolated) / 100000 as share_extrapolated,
        max(qx) filter (where age = 100) as q100,
        max(boundary_note) as boundary_note
    from tables
    group by {{ table_key() }}
),

finished as (
    select
        {{ table_key() }},
        cast((year_from + year_to) / 2 as double) as year,
        measures.e0,
        measures.standard_deviation,
        measures.gini,
        measures.e_dagger,
        measures.median_age,
        measures.modal_age,
        concat_ws(
            chr(10),
            abridged.caveat,
            {{ caveat_if(
                'open_ages.share_extrapolated > 0.3', 'many_deaths_extrapolated',
                figure('100 * open_ages.share_extrapolated', 0), 'open_ages.open_age'
            ) }},
            {{ flat_tail('open_ages.q100') }},
            {{ caveat_if('measures.modal_age >= open_ages.open_age - 1', 'mode_extrapolated') }}
        ) as caveat,
        open_ages.boundary_note,
        {{ date_of('(year_from + year_to) / 2') }} as date
    from measures
    inner join open_ages using ({{ table_key() }})
    inner join {{ ref('int_tables_to_complete') }} as abridged using ({{ table_key() }})
    where abridged.age = 0
)

{{ worded('finished', table_key()) }}
