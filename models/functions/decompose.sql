{{ config(parameters=['first_table', 'second_table', "method := 'greville'"]) }}

{%- set life_table = in_this_file(ref('life_table')) %}

with

first_life_table as materialized (select * from {{ life_table }}(first_table, method := method)),

second_life_table as materialized (select * from {{ life_table }}(second_table, method := method))

select * from ({{ decomposed_pair('first_life_table', 'second_life_table') }}) as by_age
