with

figures as (
    select
        'marts.complete_life_tables' as file,
        table_id,
        {{ table_key('tables') }},
        tables.year,
        age,
        tables.ex,
        abs(tables.ex - abridged.ex) as off_abridged
    from {{ ref('int_complete_life_tables') }} as tables
    inner join {{ ref('int_tables_to_complete') }} as abridged using (table_id, age)
    where age = 0
)

select * from ({{ result_measures('figures') }}) as measures
