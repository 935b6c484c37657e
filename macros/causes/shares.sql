{% macro remainder() -%}
    'Other causes'
{%- endmacro %}


{% macro cause_set_key() -%}
    {{ table_key() | replace('source', 'cause_source') }}
{%- endmacro %}


{#- The rows of causes that a reader gives, under the names that these macros use. -#}
{% macro stored_causes(rows) %}
select
    {{ table_key() | replace('source', 'source as cause_source') }}, age, width,
    cause_name as cause, cause_part_of as part_of, cause_share as share, deaths, all_deaths,
    is_ill_defined, caveat
from {{ rows }}
where not is_superseded
{% endmacro %}


{#- Adds the set_id of each source, people and period. A cause is inside none that its set lacks. -#}
{% macro with_cause_sets(rows) %}
select
    * replace (if(
        part_of = 'Unplaced' or exists (
            from {{ rows }} as whole
            where whole.cause = given.part_of
            {%- for column in cause_set_key().split(', ') %}
            and whole.{{ column }} is not distinct from given.{{ column }}
            {%- endfor %}
        ), part_of, null
    ) as part_of),
    dense_rank() over (order by {{ cause_set_key() }}) as set_id
from {{ rows }} as given
{% endmacro %}


{#- Every cause's share of deaths in every age group of its set. Those with no part_of add up to 1.

    rows:   set_id, age, width, cause, part_of, share, deaths, all_deaths and is_ill_defined. The
            counts may be null. A cause that lacks a row for an age has no deaths there.
    spread: SQL for whether ill-defined deaths are shared out among the rest. -#}
{% macro cause_shares(rows, spread) %}

with

groups as (
    select
        set_id, age, any_value(width) as width, max(all_deaths) as all_deaths,
        coalesce({{ exact_sum('if(part_of is null, share, 0)') }}, 0) as listed,
        coalesce({{ exact_sum('if(part_of is null and is_ill_defined, share, 0)') }}, 0) as ill_defined
    from {{ rows }}
    group by set_id, age
),

-- Shares that are printed rounded add up to a little more or less than 1, and are scaled to it.
wholes as (
    select
        *,
        bool_or(1 - listed > if(all_deaths is null, 0.005, 1e-6)) over (partition by set_id)
            as has_remainder,
        nullif(if(has_remainder, greatest(listed, 1), listed), 0) as whole,
        {{ spread }} and ill_defined > 0 and ill_defined < whole as is_spread,
        whole - if(is_spread, ill_defined, 0) as divisor
    from groups
),

causes as (select distinct set_id, cause, part_of, is_ill_defined from {{ rows }}),

every_cause as (
    select
        wholes.*, causes.cause, causes.part_of, causes.is_ill_defined,
        coalesce(given.share, 0) as given_share
    from wholes
    inner join causes using (set_id)
    left join {{ rows }} as given using (set_id, age, cause)
    union all
    select *, {{ remainder() }}, null, false, whole - listed from wholes where has_remainder
)

-- A file may have its own cause of the remainder's name.
select
    set_id, age, width, cause, min(part_of) as part_of,
    sum(if(is_spread and is_ill_defined, 0, given_share / divisor)) as share,
    sum(given_share * all_deaths) as deaths,
    max(all_deaths) as all_deaths,
    max(ill_defined / whole) as ill_defined,
    bool_or(is_spread) as is_spread,
    bool_or(is_ill_defined) as is_ill_defined
from every_cause
group by set_id, age, width, cause
qualify not (bool_or(is_ill_defined) and max(sum(if(is_spread, 0, given_share))) over (partition by set_id, cause) = 0
    and bool_or(bool_or(is_spread)) over (partition by set_id))

{% endmacro %}


{#- The shares at the ages of each set's life table. One row per set_id, cause and age of the table.
    `sets` has set_id and table_id. -#}
{% macro shares_on_tables(shares, sets, tables) %}

with

crossed as (
    select
        sets.set_id, tables.*, shares.cause, shares.part_of, shares.share, shares.age as group_age,
        greatest(tables.age, shares.age) - tables.age as years_to_start,
        least(tables.age + coalesce(tables.width, 999), shares.age + coalesce(shares.width, 999))
        - tables.age as years_to_end,
        -- Deaths are even within a closed group, and fall off in the open one.
        if(
            tables.width is null,
            exp(-tables.mx * years_to_start) - exp(-tables.mx * years_to_end),
            (years_to_end - years_to_start) / tables.width
        ) as part
    from {{ sets }} as sets
    inner join {{ tables }} as tables using (table_id)
    inner join {{ shares }} as shares using (set_id)
    where years_to_end > years_to_start
)

select
    set_id, cause, part_of, age, width, mx, ax, qx, lx, dx, person_years,
    sum(part * share order by group_age) / sum(part order by group_age) as share,
    arg_max(group_age, (part, -group_age)) as group_age
from crossed
group by set_id, cause, part_of, age, width, mx, ax, qx, lx, dx, person_years

{% endmacro %}
