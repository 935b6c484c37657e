select * from {{ ref('sources') }}
order by origin, source
