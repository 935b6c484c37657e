{{ config(materialized='view') }}

select * from {{ ref('int_computed_life_tables') }}
union all by name
select * from {{ ref('int_stand_in_tables') }}
