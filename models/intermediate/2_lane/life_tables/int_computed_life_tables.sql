with

inputs as (select * from {{ ref('int_life_table_inputs') }}),

computed as ({{ life_table_from('inputs', coded=true) }})

select * from computed
