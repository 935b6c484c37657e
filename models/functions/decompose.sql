{{ config(parameters=['first_table', 'second_table', "method := 'greville'"]) }}

with

first_life_table as materialized (
    {{ checked_life_tables('query_table(first_table)', 'method') }}
),

second_life_table as materialized (
    {{ checked_life_tables('query_table(second_table)', 'method') }}
)

select * from ({{ decomposed_pair('first_life_table', 'second_life_table') }}) as by_age
