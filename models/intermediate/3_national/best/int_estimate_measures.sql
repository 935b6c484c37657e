with

figures as (
    select
        'marts.best_estimates' as file,
        chosen.figure_id as table_id,
        source,
        '' as series_source,
        area,
        chosen.sex,
        chosen.residence,
        year_from,
        year_to,
        chosen.year,
        boundaries.major_boundary_note as territory,
        not chosen.is_bundled as is_imported,
        unnest([0, 60]) as age,
        unnest([chosen.e0, chosen.e60]) as ex,
        unnest([chosen.e0_lower, null]) as ex_lower,
        unnest([chosen.e0_upper, null]) as ex_upper
    from {{ ref('int_chosen_estimates') }} as chosen
    left join {{ ref('int_period_boundaries') }} as boundaries
        using (source, area, year_from, year_to)
)

select * from ({{ result_measures('figures') }}) as measures
