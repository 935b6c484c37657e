{#- Adds each district's `population`, where its source lists all of its state's districts. Only
    then is it known whether a name means the district of 2001 or the smaller one of 2011.
    `weight` is the same number, on the rows for one sex or residence too. -#}
{% macro with_populations(districts, populations=none) %}
{%- set listing = 'source, state, sex, residence, year_from, year_to' %}
{%- if populations is none %}
select *, null::bigint as weight, null::bigint as population from {{ districts }}
{%- else %}
with

listed as (
    select given.*, found.lgd_code as code
    from {{ districts }} as given
    left join ({{ district_matches(districts) }}) as found
        on (given.state, given.district) = (found.state, found.district) and found.matches = 1
),

names as (
    select *, count(*) over (partition by {{ listing }}) as districts
    from listed
    where district is not null
),

complete as (
    select distinct on ({{ listing }}) {{ listing }}, counted.boundaries
    from names
    inner join {{ populations }} as counted using (state)
    where code = counted.lgd_code and names.districts = counted.districts
    group by {{ listing }}, counted.boundaries, counted.districts
    having count(distinct code) = counted.districts
    order by {{ listing }}, counted.boundaries
)

select
    listed.* exclude (code),
    counted.population as weight,
    if(sex = 'total' and residence = 'total', counted.population, null) as population
from listed
left join complete using ({{ listing }})
left join {{ populations }} as counted
    on listed.code = counted.lgd_code and complete.boundaries = counted.boundaries
{%- endif %}
{% endmacro %}
