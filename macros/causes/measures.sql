{#- An aggregate, over groups with their `deaths` and the `weight` of one death in the rate: Fay and
    Feuer's gamma limits. The quantiles are Wilson and Hilferty's, since DuckDB has no others. -#}
{% macro standardised_limits() -%}
    {%- set rate, variance = 'sum(weight * deaths)', 'sum(weight * weight * deaths)' -%}
    sqrt({{ variance }}) as standardised_rate_se,
    {%- for side, sign, more in [('lower', '-', '0'), ('upper', '+', 'max(weight)')] %}
    {%- set mean = '(' ~ rate ~ ' + ' ~ more ~ ')' %}
    {%- set spread = 'sqrt(' ~ variance ~ ' + power(' ~ more ~ ', 2)) / greatest(3 * ' ~ mean ~ ', 1e-300)' %}
    {{ mean }} * power(greatest(1 - power({{ spread }}, 2) {{ sign }} {{ z95() }} * {{ spread }}, 0), 3)
        as standardised_rate_{{ side }}{{ ',' if loop.first }}
    {%- endfor %}
{%- endmacro %}


{#- The columns of marts.causes_of_death, from the results of the macros in shares.sql.

    sets: set_id, cause_source, the key of its people and period, a coded caveat, and of its life
          table: source, table_id, table_from, table_to and is_own_table. These may be null.
    printed: set_id, cause and share, for the shares that a source prints for all ages. -#}
{% macro causes_of_death(sets, shares, on_tables, printed=none) %}

with

standard_weights as ({{ standard_weights(on_tables) }}),

by_age as (
    select
        given.*,
        dense_rank() over (order by set_id, cause) as table_id,
        coalesce(standard_weights.weight, 0) as weight,
        given.age + coalesce(given.width, 999) as next_age,
        -- Those who die in a group lose the years from then to 85.
        case
            when given.age >= 85 then 0
            when next_age <= 85 then dx * (85 - given.age - ax)
            else lx * (85 - given.age - (1 - exp(-mx * (85 - given.age))) / greatest(mx, 1e-12))
            * (mx > 0)::integer
        end / 100000 as all_years_lost,
        if(given.width is null, mx, -ln(greatest(1 - qx, 1e-300)) / given.width)
        * greatest(least(next_age, 70) - greatest(given.age, 30), 0) as hazard_30_70
    from {{ on_tables }} as given
    left join standard_weights
        on given.age = standard_weights.age and given.width is not distinct from standard_weights.width
),

-- Chiang's rule for the chance of dying, and Preston's for ax. The open group is left alone: with
-- no ages in it, to take away its chief cause would let people live to any age.
deleted as (
    select
        table_id, 'greville' as method_name, 'total' as sex, age,
        1 - power(1 - qx, 1 - least(share, 1)) as new_qx,
        width - (width - ax) * coalesce((1 - share) * qx / nullif(new_qx, 0), 1) as new_ax,
        if(width is null, mx, new_qx / (width - (width - new_ax) * new_qx)) as new_mx
    from by_age
),

inputs as (
    select
        table_id, method_name, sex, age, new_mx as mx, new_ax as ax, {{ null_measures(but='mx ax') }}
    from deleted
),

without_it as ({{ life_table_from('inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }}),

measures as (
    select
        set_id,
        cause,
        sum(by_age.dx * share order by age) / 100000 as share,
        sum(all_years_lost * share order by age) as years_lost,
        greatest(arg_min(without_it.ex, age) - sum(by_age.person_years order by age) / 100000, 0)
            as years_gained,
        1 - exp(-sum(hazard_30_70 * share order by age)) as q30_70,
        sum(weight * by_age.mx * share order by age) as standardised_rate
    from by_age
    inner join without_it using (table_id, age)
    group by set_id, cause
),

-- A death weighs the standard's share of its ages, over the people among whom it occurred.
counted as (
    select
        set_id, cause, group_age, max(shares.all_deaths * shares.share) as deaths,
        sum(weight * mx order by by_age.age) / nullif(max(shares.all_deaths), 0) as weight
    from by_age
    inner join {{ shares }} as shares using (set_id, cause)
    inner join {{ sets }} as sets using (set_id)
    where by_age.group_age = shares.age and sets.is_own_table and shares.all_deaths is not null
    group by set_id, cause, group_age
),

limits as (
    select set_id, cause, {{ standardised_limits() }}
    from (from counted order by all)
    group by set_id, cause
),

causes as (
    select
        set_id, cause, part_of,
        sum(deaths order by age) as deaths,
        sum(share * all_deaths order by age) / nullif(sum(all_deaths order by age), 0) as observed_share,
        max(ill_defined) as ill_defined,
        bool_or(is_spread) as is_spread,
        max(age) as open_age
    from {{ shares }}
    group by set_id, cause, part_of
),

finished as (
    select
        sets.cause_source, {{ table_key('sets') }},
        cast((sets.year_from + sets.year_to) / 2 as double) as year,
        cause, causes.part_of,
        measures.share, measures.years_lost,
        -- Nobody could remove whatever is left over, and most deaths may be in it.
        if(cause = {{ remainder() }}, null, measures.years_gained) as years_gained, measures.q30_70,
        measures.standardised_rate, limits.standardised_rate_lower, limits.standardised_rate_upper,
        limits.standardised_rate_se, causes.deaths,
        coalesce(causes.observed_share{{ ', if(causes.is_spread, null, printed.share)' if printed }}) as observed_share,
        sets.table_from, sets.table_to,
        concat_ws(
            chr(10),
            sets.caveat,
            {{ ill_defined_caveat('causes') }},
            {{ caveat_if('cause = ' ~ remainder(), 'cause_is_remainder') }},
            if(
                causes.part_of = 'Unplaced', {{ caveat('cause_unplaced') }},
                {{ caveat('cause_is_inside', 'causes.part_of') }}
            ),
            if(sets.table_id is null, {{ caveat('no_table_for_causes') }}, {{ caveat('share_of_table') }}),
            {{ caveat_if('causes.open_age < 80', 'one_share_for_old_ages', 'causes.open_age') }}
        ) as caveat,
        {{ date_of('(sets.year_from + sets.year_to) / 2') }} as date
    from causes
    inner join {{ sets }} as sets using (set_id)
    left join measures using (set_id, cause)
    left join limits using (set_id, cause)
    {%- if printed %}
    left join {{ printed }} as printed using (set_id, cause)
    {%- endif %}
)

{{ worded('finished', 'cause_source, area, sex, residence, dimension, subgroup, year_from, year_to, part_of nulls first, cause') }}

{% endmacro %}


{% macro ill_defined_caveat(causes) -%}
    if(
        {{ causes }}.is_spread, {{ caveat('ill_defined_spread') }},
        {{ caveat_if(causes ~ '.ill_defined > 0.1', 'many_ill_defined', figure('100 * ' ~ causes ~ '.ill_defined', 0)) }}
    )
{%- endmacro %}


{#- Each set of causes with the life table for its people: its own source's for those years, or else
    the nearest in time of the best estimates. So no area is ever given another's. The sexes and their
    total take the nearest period that has a table for them all, so that they can be compared.

    candidates: a table_id, its key, a coded caveat and is_best.
    may_borrow: SQL for whether a set may take a best estimate's table. -#}
{% macro with_life_table(sets, candidates, may_borrow='true') %}
select * exclude (distance, sexes) from (
    select
        sets.* exclude (caveat),
        tables.table_id,
        tables.source,
        tables.year_from as table_from,
        tables.year_to as table_to,
        not tables.is_best as is_own_table,
        abs(tables.year_from + tables.year_to - sets.year_from - sets.year_to) as distance,
        count(*) over (
            partition by
                sets.cause_source, sets.area, sets.residence, sets.dimension, sets.subgroup,
                sets.year_from, sets.year_to, tables.is_best, tables.year_from, tables.year_to
        ) as sexes,
        concat_ws(
            chr(10),
            sets.caveat,
            {{ caveat_if('distance > 2', 'table_of_other_years', 'tables.year_from', 'tables.year_to') }},
            tables.caveat
        ) as caveat
    from {{ sets }} as sets
    left join {{ candidates }} as tables
        on
            {%- for column in ['area', 'sex', 'residence', 'dimension', 'subgroup'] %}
            sets.{{ column }} is not distinct from tables.{{ column }} and
            {%- endfor %}
            (tables.is_best and {{ may_borrow }} or tables.source = sets.cause_source
            and (tables.year_from, tables.year_to) is not distinct from (sets.year_from, sets.year_to))
)
qualify row_number() over (partition by set_id order by not is_own_table, -sexes, distance, -table_to) = 1
{% endmacro %}


{#- The best estimates as candidates for with_life_table. Their tables are in int_best_tables. -#}
{% macro best_tables_for_causes(estimates) -%}
    select
        -figure_id as table_id,
        {{ table_key() | replace('source', 'series_source as source') }},
        caveat,
        true as is_best
    from {{ estimates }}
    where table_id is not null
{%- endmacro %}


{#- The share of WHO's standard population in each of the age groups of `rows`. -#}
{% macro standard_weights(rows) %}
select groups.age, groups.width, {{ exact_sum('standard.weight') }} as weight
from (select distinct age, width from {{ rows }}) as groups
inner join (
    select age + step as age, pct / 5 / sum(pct / 5) over () as weight
    from {{ seed('who_standard') }}, range(5) as steps (step)
) as standard
    on standard.age >= groups.age and standard.age < groups.age + coalesce(groups.width, 999)
group by all
{% endmacro %}
