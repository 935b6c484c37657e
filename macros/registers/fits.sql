{#- Tables of counts, each in a pool, which shares a pattern of rates by age, and in a family, whose
    pools share how much their areas differ. The rows have `adjustment`: smooth or registered. -#}
{% macro register_counts(rows) %}

with

placed as ({{ with_states(rows) }}),

tables as (
    select
        table_id,
        list(age order by age) as ages,
        bool_and(adjustment = 'registered' and completeness is null) as is_measured
    from placed
    group by table_id
)

{%- set family = 'source, sex, residence, dimension, ages, adjustment, is_measured' %}
select
    table_id,
    {{ table_key() }},
    state,
    standard_id,
    first_age,
    age,
    width,
    deaths,
    exposure,
    if(adjustment = 'registered', completeness, null) as completeness,
    is_measured,
    population_year,
    aggregation,
    caveat,
    dense_rank() over (order by {{ family }}) as family_id,
    dense_rank() over (order by {{ family }}, standard_id, area = state) as pool_id
from (select * from placed union all by name select null::varchar as aggregation where false)
inner join tables using (table_id)

{% endmacro %}


{#- Adds the columns of areas_against_the_rest, and `level_error`: the standard deviation of all a
    table's log rates, from what no count shows. docs/registers.md gives the reason for each part. -#}
{% macro counts_to_fit(counts, standards) %}

with

covered as (select * replace (exposure * coalesce(completeness, 1) as exposure) from {{ counts }}),

among as ({{ areas_against_the_rest('covered') }}),

pools as (
    select
        pool_id,
        count(distinct table_id) as tables,
        coalesce(min(standard_area) != min(state), true) as has_stand_in,
        min(years_off) as years_off,
        {{ exact_sum('exposure') }} / min(state_people) as times_state,
        -- More people than the state has must be person-years.
        times_state / if(times_state > 1.3, min(year_to - year_from + 1), 1) as share_of_state
    from {{ counts }}
    inner join (select * exclude (age, width) from {{ standards }} where age = 0) using (standard_id)
    left join among using (table_id)
    where among.times_usual is null
    group by pool_id
)

select
    counts.*,
    pools.has_stand_in,
    pools.share_of_state,
    among.* exclude (table_id),
    sqrt(
        power(coalesce({{ population_error('counts.caveat') }}, 0), 2)
        + if(is_measured or completeness is not null, 0.03 * 0.03, 0)
        + if(is_measured, power(0.015 * pools.years_off, 2) + 0.15 * 0.15 * (
            pools.has_stand_in::integer
            + greatest(1 - coalesce(pools.share_of_state, 0), 0) / least(pools.tables, 12)
        ), 0)
        -- With no SRS to set their mean, the sound areas may be those at either end.
        + coalesce(if(is_measured, 1, 2) * power(among.spread, 2), 0)
    ) as level_error
from {{ counts }} as counts
left join pools using (pool_id)
left join among using (table_id)

{% endmacro %}


{#- The standard deviation of the log rates of a population that was carried to another year. -#}
{% macro population_error(caveat="''") -%}
    sqrt(
        power(0.01 * ((year_from + year_to) / 2 - population_year), 2)
        + if({{ has_caveat(caveat, 'ages_of_state') }}, 0.15 * 0.15, 0)
    )
{%- endmacro %}


{#- How many more deaths and people the round ages hold than their neighbours suggest, by pool: by
    Whipple's index in single years, and in groups of five by those that start at a multiple of ten. -#}
{% macro age_heaping(counts) %}

with

pooled as (
    select pool_id, age, width, {{ exact_sum('deaths') }} as deaths, {{ exact_sum('exposure') }} as exposure
    from {{ counts }}
    group by all
),

neighbours as (
    select
        *,
        {%- for count in ['deaths', 'exposure'] %}
        case
            when width = 1 and age % 5 = 0
                then avg({{ count }}) over (by_age rows between 2 preceding and 2 following)
            when width = 5 and age % 10 = 0 and lead(width) over by_age = 5 and lag(width) over by_age = 5
                then sqrt(lag({{ count }}) over by_age * lead({{ count }}) over by_age)
        end as even_{{ count }}{{ ',' if not loop.last }}
        {%- endfor %}
    from pooled
    window by_age as (partition by pool_id order by age)
)

select
    pool_id,
    sum(deaths order by age) / sum(even_deaths order by age) - 1 as of_deaths,
    sum(exposure order by age) / sum(even_exposure order by age) - 1 as of_people
from neighbours
where age between 30 and 70 and even_deaths > 0
group by pool_id
having sum(deaths) >= 400

{% endmacro %}


{#- The fitted rates as the life table takes them, with the margins of their limits, and caveats.
    A table that is withheld has one row, with no rate. -#}
{% macro fitted_tables(counts, standards, fits) %}

with

tables as (
    select
        counts.* exclude (age, width, completeness),
        standards.standard_area,
        standards.standard_years,
        counts.completeness
    from (
        select * replace (avg(completeness) over (partition by table_id) as completeness)
        from {{ counts }}
        qualify age = first_age
    ) as counts
    inner join {{ standards }} as standards on counts.standard_id = standards.standard_id
    where standards.age = 0
),

heaping as ({{ age_heaping(counts) }}),

withheld as (
    select table_id, {{ reason_to_withhold() }} as reason
    from {{ fits }}
    inner join (select table_id, times_usual from tables) using (table_id)
    group by table_id
),

-- By the name of the sum that they would be in.
strays as (
    select distinct {{ table_key() | replace('area', 'state as area') }}, strays as strays_within
    from tables
    where strays is not null
),

-- A table that keeps more deaths than SRS implies is also worked out without them.
both_ways as (
    select
        2 * table_id + is_scaled as table_id,
        'greville' as method_name,
        tables.sex,
        fits.age,
        fits.mx / if(is_scaled = 1, fits.excess, 1) as mx,
        {{ null_measures(but='mx') }}
    from {{ fits }} as fits
    inner join tables using (table_id)
    cross join ({{ integers('is_scaled', 0, 1) }}) as ways
    where table_id in (select table_id from {{ fits }} where excess > 1)
),

excesses as (
    select
        table_id // 2 as table_id,
        arg_min(ex, age) filter (where table_id % 2 = 0) as kept_ex,
        arg_min(ex, age) filter (where table_id % 2 = 1) as scaled_ex
    from ({{ life_table_from('both_ways', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }})
    group by all
)

select
    table_id,
    {{ table_key() }},
    fits.age,
    lead(fits.age) over (partition by table_id order by fits.age) - fits.age as width,
    if(withheld.reason is null, fits.mx, null) as mx,
    fits.margin_below,
    fits.margin_above,
    tables.population_year,
    tables.aggregation,
    nullif(case when withheld.reason is not null then withheld.reason
    when fits.age = tables.first_age then concat_ws(
        chr(10),
        tables.caveat,
        {{ caveat(
            'corrected_to_srs', figure('100 * fits.completeness', 0), 'standard_area', 'standard_years'
        ) }},
        {{ caveat('children_registered', figure('100 * fits.child_completeness', 0)) }},
        {{ caveat('corrected_as_given', figure('100 * tables.completeness', 0)) }},
        {{ caveat('more_than_srs', figure('kept_ex'), figure('scaled_ex')) }},
        {{ caveat_if(
            'share_of_state < 0.85 and is_measured', 'part_of_state', figure('100 * share_of_state', 0), 'state'
        ) }},
        {{ caveat_if(
            'share_of_state < 0.85 and area = state and aggregation is not null', 'total_of_a_part',
            figure('100 * share_of_state', 0)
        ) }},
        {{ caveat_if('has_stand_in and is_measured', 'corrected_to_india') }},
        {{ caveats_among_areas() }},
        {{ caveat_if('times_usual is null', 'area_left_out', 'tables.strays') }},
        {{ caveat_if('not is_measured', 'total_has_stray', 'strays_within') }},
        {{ caveat_if(
            'greatest(of_deaths, of_people) > 0.1', 'ages_heaped',
            figure('100 * of_deaths', 0, signed=true), figure('100 * of_people', 0, signed=true)
        ) }},
        {{ caveat('smoothed', 'standard_area') }}
    ) end, '') as caveat
from {{ fits }} as fits
inner join tables using (table_id)
inner join withheld using (table_id)
left join excesses using (table_id)
left join heaping using (pool_id)
left join strays using ({{ table_key() }})
qualify fits.age = tables.first_age or withheld.reason is null
order by table_id, fits.age

{% endmacro %}


{#- These rows, and their sums over `column`, wherever two or more tables with the same ages make a
    whole that the rows lack. `whole` is SQL for its name, and null for a row that is no part. -#}
{% macro with_wholes(rows, column, whole) %}
{%- set others = table_key().split(', ') | reject('equalto', column) | join(', ') %}

with

sums as (
    select
        {{ others }},
        {{ whole }} as whole,
        age,
        width,
        adjustment,
        {{ exact_sum('deaths') }} as deaths,
        {{ exact_sum('exposure') }} as exposure,
        if(
            count(completeness) = count(*),
            coalesce({{ exact_sum('completeness * exposure') }} / nullif({{ exact_sum('exposure') }}, 0), 1),
            null
        ) as completeness,
        min(population_year) as population_year,
        count(*) as parts,
        {{ "'Sum of ' || count(*) || ' districts.'" if column == 'area' else
            "'Sum of ' || string_agg(" ~ column ~ ", ', ' order by " ~ column ~ ") || '.'" }} as aggregation
    from {{ rows }}
    where whole != {{ column }}
    group by {{ others }}, whole, age, width, adjustment
    window own as (partition by {{ others }}, whole)
    qualify min(parts) over own = max(parts) over own and parts > 1
)

select * from {{ rows }}
union all by name
select *
from (select * exclude (whole, parts), whole as {{ column }} from sums)
anti join {{ rows }} using ({{ table_key() }})

{% endmacro %}
