with

earlier as (select * from {{ ref('rates') }} where year = 2013),

later as (select * from {{ ref('rates') }} where year = 2023)

select * from ({{ jeevan.decompose('earlier', 'later', by=['state']) }})
