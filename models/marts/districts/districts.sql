select * from {{ ref('int_districts') }}
order by state, district
