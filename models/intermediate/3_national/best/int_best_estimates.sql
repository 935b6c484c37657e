with

figures as (select * from {{ ref('int_best_figures') }}),

own_tables as (select * from {{ ref('int_life_expectancy') }}),

repeats as (
    select * from {{ ref('quality_gate') }}
    where expectation = 'sexes_have_their_own_figures'
),

stand_ins as (
    select
        table_id,
        min(ex) filter (where age = 60) as e60,
        min(qx) filter (where age = 0 and width = 1) as q0,
        1 - min(lx) filter (where age = 5) / 100000 as q5
    from {{ ref('int_stand_in_tables') }}
    group by table_id
),

origins as (
    select
        figure_id,
        {%- set sources = "string_agg(distinct source, ' and ' order by source)" %}
        if(
            made_from = 'rates',
            {{ caveat('table_from_rates', sources) }},
            {{ caveat('table_from_sexes', sources) }}
        ) as caveat
    from {{ ref('int_stand_in_parts') }}
    group by figure_id, made_from
),

tabled as (
    select
        figures.* exclude (e60, table_id),  -- noqa: RF02
        coalesce(figures.table_id, stand_ins.table_id) as table_id,
        coalesce(figures.e60, stand_ins.e60) as e60,
        if(figures.table_id is null and figures.basis = 'official', 'computed', figures.basis)
            as table_basis,
        if(figures.e60 is null, table_basis, figures.basis) as e60_basis,
        cast(null as double) as e60_se,
        e60_se as e60_lower,
        e60_se as e60_upper,
        coalesce(own.q0, stand_ins.q0) as q0,
        coalesce(own.q5, stand_ins.q5) as q5,
        if(stand_ins.table_id is null, own.source, {{ bundled("'best_estimates'") }})
            as table_source,
        concat_ws(
            chr(10),
            own.caveat,
            origins.caveat,
            {{ caveat_if("figures.basis = 'modelled'", 'table_modelled') }},
            {{ caveat_if('repeats.detail is not null', 'repeats_both_sexes') }}
        ) as table_caveat
    from figures
    left join own_tables as own on figures.table_id = own.table_id
    left join stand_ins on figures.figure_id = -stand_ins.table_id
    left join origins on figures.figure_id = origins.figure_id
    left join repeats
        on
            own.source = repeats.source
            {%- for column in ['area', 'sex', 'residence', 'year_from', 'year_to'] %}
                and own.{{ column }} = repeats.{{ column }}
            {%- endfor %}
)

select
    tabled.* exclude (table_caveat, infant_caveat) replace (  -- noqa: RF02
        concat_ws(
            chr(10),
            tabled.caveat,
            if(
                boundaries.major_boundary_note is null,
                {{ caveat('slightly_other_territory', 'boundaries.boundary_note') }},
                {{ caveat('other_territory', 'boundaries.boundary_note') }}
            ),
            {{ caveat('shock_in_period', shock_years_in('year_from', 'year_to')) }},
            {{ register_doubt('tabled', 'tabled.year_from', 'tabled.year_to') }},
            tabled.infant_caveat,
            tabled.table_caveat
        ) as caveat
    ),
    {{ bundled("'best_estimates'") }} as series_source,
    tabled.table_source as e60_source,
    boundaries.boundary_note,
    boundaries.major_boundary_note
from tabled
left join {{ ref('int_period_boundaries') }} as boundaries using (source, area, year_from, year_to)
