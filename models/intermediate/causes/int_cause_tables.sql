{{ config(materialized='view') }}

select
    table_id,
    {{ table_key() }},
    is_best,
    caveat
from {{ ref('int_periods') }}
where table_id is not null
