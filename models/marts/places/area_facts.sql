select * from {{ ref('int_areas') }}
where {{ gate_is_open() }}
order by area
