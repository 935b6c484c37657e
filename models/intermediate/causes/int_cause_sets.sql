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
)

select * from ({{ with_life_table('sets', ref('int_cause_tables')) }}) as matched
