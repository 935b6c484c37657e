-- A population missing from the trends would look like one with no data.
select {{ population_key() }} from {{ in_batch(ref('life_expectancy')) }}
except
select {{ population_key() }} from {{ ref('trends') }}
where apc is not null or note is not null
