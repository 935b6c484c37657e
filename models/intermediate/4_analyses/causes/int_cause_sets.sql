with

sets as (
    select
        set_id,
        {{ cause_set_key() }},
        concat_ws(
            chr(10),
            min(caveat),
            {{ caveat('shock_in_causes', shock_years_in('year_from', 'year_to')) }}
        ) as caveat
    from {{ ref('int_cause_rows') }}
    group by set_id, {{ cause_set_key() }}
),

-- Causes that were added up into a life table stand or fall with it. If it failed the checks, they
-- are not all the deaths, and their shares would be as wrong on any other table.
summed as (
    select distinct
        {{ table_key() | replace('source', 'source as cause_source') }},
        true as is_summed
    from {{ ref('int_mortality') }}
    where {{ has_caveat('caveat', 'causes_taken_as_all') }}
),

tables as (
    select
        table_id,
        {{ table_key() }},
        caveat,
        false as is_best
    from {{ ref('int_life_expectancy') }}
    where table_id is not null
    union all by name
    {{ best_tables_for_causes(ref('int_best_estimates')) }}
),

marked as (
    select * from sets  -- noqa: RF02
    left join summed using ({{ cause_set_key() }})
)

select * exclude (is_summed)
from ({{ with_life_table('marked', 'tables', 'is_summed is null') }}) as matched
