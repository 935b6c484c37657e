{{ config(materialized='view') }}

with

latest as (
    select table_id from {{ ref('int_srs_tables') }}
    where is_bundled and role = 'official'
    qualify row_number() over (partition by area, sex, residence order by -year_to, priority) = 1
)

select tables.*
from {{ ref('int_life_tables') }} as tables
semi join latest using (table_id)
