{%- set segment = 'source, survey, area, residence, caste, religion, wealth' %}

with

segments as (select distinct {{ segment }} from {{ person_records() }})

select
    *,
    row_number() over (order by {{ segment }}) as segment_id
from segments
