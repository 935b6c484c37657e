with

figures as ({{ with_samples(ref('int_best_figures'), ref('int_samples')) }}),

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
        figures.* exclude (e60, table_id, e0_se, e0_lower, e0_upper),  -- noqa: RF02
        coalesce(figures.table_id, stand_ins.table_id) as table_id,
        coalesce(figures.e60, stand_ins.e60) as e60,
        if(figures.table_id is null and figures.basis = 'official', 'computed', figures.basis)
            as table_basis,
        if(figures.e60 is null, table_basis, figures.basis) as e60_basis,
        figures.e0_se as model_se,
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
),

-- How well e0 foretells e60 among the large states, which is all that a small state's table knows.
lines as (
    select
        sex,
        residence,
        year,
        regr_slope(e60, e0 order by area) as slope,
        var_samp(e60 order by area) * (1 - regr_r2(e60, e0 order by area)) as unexplained
    from tabled
    where e60_basis = 'official' and area != 'India'
    group by sex, residence, year
    having count(*) >= 10
),

-- A state with no official table of its own has India's variances.
errors as (
    select
        tabled.*,
        coalesce(tabled.model_se, sqrt(units.of_e0 / tabled.sample_people)) as e0_se,
        case
            when tabled.model_se is not null
                then sqrt((lines.slope * tabled.model_se) ** 2 + lines.unexplained)
            when tabled.e60 is not null then sqrt(units.of_e60 / tabled.sample_people)
        end as e60_se
    from tabled
    inner join {{ ref('int_unit_variances') }} as units using (sex, residence)
    asof left join lines using (sex, residence, year)
    where units.area in (tabled.area, 'India')
    qualify row_number() over (partition by tabled.figure_id order by units.area = 'India') = 1
)

select
    tabled.* exclude (table_caveat, infant_caveat) replace (  -- noqa: RF02
        coalesce(tabled.e60_source, tabled.table_source) as e60_source,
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
    {%- for measure in ['e0', 'e60'] %}
        tabled.{{ measure }} - {{ z95() }} * tabled.{{ measure }}_se as {{ measure }}_lower,
        tabled.{{ measure }} + {{ z95() }} * tabled.{{ measure }}_se as {{ measure }}_upper,
    {%- endfor %}
    {{ child_limits('q0', 'q0') }},
    {{ child_limits('q5', 'q5') }},
    boundaries.boundary_note,
    boundaries.major_boundary_note
from errors as tabled
left join {{ ref('int_period_boundaries') }} as boundaries using (source, area, year_from, year_to)
