{#- Adds each row's state, which a district has in brackets after its name, and its standard_id. -#}
{% macro with_states(rows) %}
select
    *,
    dense_rank() over (order by state, sex, residence, year_from, year_to, first_age) as standard_id
from (
    select
        given.*,
        known.area as state,
        min(given.age) over (partition by given.table_id) as first_age
    from {{ rows }} as given
    left join {{ seed('areas') }} as known
        on known.area = coalesce({{ part_of_area('given.area', 'state') }}, given.area)
)
{% endmacro %}


{#- SRS's death rates for each standard_id of these rows: the state's official table for that sex
    and residence, or else India's, moved to those years as the annual rates of all persons moved.
    Only bundled figures are used, so that the commands and the build agree. -#}
{% macro srs_standards(rows) %}
{%- set band = "case when age = 0 then 0 when age < 15 then 1 when age < 45 then 15 "
    "when age < 70 then 45 else 70 end" %}

with

wanted as (
    select distinct standard_id, state, sex, residence, year_from, year_to, first_age from {{ rows }}
),

official as (
    select
        *,
        (lx - coalesce(lead(lx) over (partition by area, sex, residence, year_from order by age), 0))
        / person_years as mx
    from (
        select *, 'total' as sex, 'total' as residence from {{ seed('srs_life_tables') }}
        union all by name
        select * from {{ seed('srs_life_tables_by_sex_residence') }}
    )
),

-- The rate at 85+ is erratic, so the ages before it speak for it.
hazards as (
    select area, year, {{ band }} as band, {{ exact_sum('width * rate_per_1000') }} + 0.5 as hazard
    from {{ seed('srs_death_rates') }}
    where width is not null
    group by all
),

spans as (select area, min(year) as earliest, max(year) as latest from hazards group by area),

chosen as (
    select
        wanted.*,
        official.area as standard_area,
        official.year_from as table_from,
        official.year_to as table_to,
        least(greatest(coalesce(wanted.year_from, table_from), earliest), latest) as rates_from,
        least(greatest(coalesce(wanted.year_to, table_to), earliest), latest) as rates_to
    from wanted
    inner join official using (sex, residence)
    inner join spans on official.area = spans.area
    where official.age = 0 and (official.area = wanted.state or official.area = 'India')
    qualify row_number() over (
        partition by standard_id
        order by official.area = 'India', abs(table_from + table_to - rates_from - rates_to), -table_to
    ) = 1
),

moves as (
    select
        standard_id,
        band,
        avg(hazard order by year) filter (where year between rates_from and rates_to)
        / avg(hazard order by year) filter (where year between table_from and table_to) as move
    from chosen
    inner join hazards on chosen.standard_area = hazards.area
    group by all
),

census as (
    select
        chosen.standard_id,
        sum(population) filter (
            where chosen.sex in ('total', counted.sex) and counted.age >= chosen.first_age
            and chosen.residence in ('total', counted.residence)
        ) / sum(population) as share
    from chosen
    inner join {{ seed('census_populations') }} as counted
        on counted.area = chosen.state or counted.area = 'India'
    group by chosen.standard_id, counted.area
    qualify row_number() over (partition by standard_id order by counted.area = 'India') = 1
),

people as (
    select
        standard_id,
        1000 * share * arg_min(population_000, [abs(2 * year - year_from - year_to), year])
            as state_people
    from chosen
    inner join census using (standard_id)
    inner join {{ seed('projected_populations') }} as projected on chosen.state = projected.area
    group by standard_id, share
),

rates as (
    select
        chosen.*,
        own.age,
        own.width,
        -- A small state's sample may have had no death at an age.
        greatest(own.mx, india.mx / 5) as mx,
        own.person_years
    from chosen
    inner join official as own
        on
            (chosen.standard_area, chosen.table_from, chosen.sex, chosen.residence)
            = (own.area, own.year_from, own.sex, own.residence)
    left join official as india
        on
            india.area = 'India' and (own.year_from, own.sex, own.residence, own.age)
            = (india.year_from, india.sex, india.residence, india.age)
)

select
    standard_id,
    standard_area,
    concat_ws('-', rates_from, nullif(rates_to, rates_from)) as standard_years,
    coalesce(abs(year_from + year_to - rates_from - rates_to) / 2, 0) as years_off,
    people.state_people,
    age,
    width,
    mx * coalesce(moves.move, 1) as mx,
    person_years
from rates
left join people using (standard_id)
left join moves using (standard_id)
where moves.band = {{ band }}

{% endmacro %}


{#- Each row of the tables of counts that are doubted as they stand: table_id, age, and these.

    caveat:        on a first row, if its state, or the districts together, have far fewer deaths than SRS implies
    among_areas:   on a first row, the caveats of areas_against_the_rest
    level_error:   the standard deviation of all its log rates that goes with those -#}
{% macro counts_that_look_incomplete(rows) %}

with

stateless as (
    select distinct source, null::varchar as state, area as district from {{ rows }}
    where {{ part_of_area('area', 'state') }} is null and area not in (select area from {{ seed('areas') }})
),

-- Of two districts with one name, it is that in the state with more of the others. Where most
-- names are no district's, they are another country's, and the rest match by chance.
by_name as (
    select source, district as area, min(todays_state) as state
    from (
        select *, count(*) over (partition by source, todays_state) as neighbours
        from stateless
        left join ({{ district_matches('stateless') }}) using (district)
    )
    group by source, district, neighbours
    qualify avg(sign(count(todays_state))) over (partition by source) > 0.5 and count(*) = 1
        and neighbours = max(neighbours) over (partition by source, district)
),

named as (
    select given.* replace ({{ district_place('area', 'by_name.state') }} as area)
    from {{ rows }} as given
    left join by_name using (source, area)
),

placed as (
    select * from ({{ with_states('named') }})
    where state is not null and deaths + exposure is not null
),

-- Within a wide group, each year's cohort is taken to be 2.5% larger than the one before it.
standards as (
    select *, person_years * exp(-0.025 * age) as living from ({{ srs_standards('placed') }})
),

among as ({{ areas_against_the_rest('placed') }}),

groups as (select distinct standard_id, age, width from placed),

group_rates as (
    select
        groups.standard_id,
        groups.age,
        groups.width,
        sum(mx * living order by standards.age) / sum(living order by standards.age) as mx,
        min(standard_area) as standard_area
    from groups
    inner join standards using (standard_id)
    where
        standards.age < groups.age + coalesce(groups.width, 999)
        and groups.age < standards.age + coalesce(standards.width, 999)
    group by all
),

compared as (
    select
        placed.table_id,
        placed.age,
        placed.first_age,
        among.* exclude (table_id),
        {{ exact_sum('deaths', 'over pool') }} as found,
        {{ exact_sum('exposure * group_rates.mx', 'over pool') }} as implied,
        -- One district, a group, or a state with no table of its own may truly be healthier. More so
        -- a district that was picked out of many for standing apart.
        case
            when standard_area != state or times_usual is not null then 0.6
            when dimension != 'all' then 0.7
            when area = state or count(distinct area) over pool >= 5 then 0.9
            else 0.82
        end as least_share
    from placed
    inner join group_rates
        on
            (placed.standard_id, placed.age) = (group_rates.standard_id, group_rates.age)
            and placed.width is not distinct from group_rates.width
    left join among on placed.table_id = among.table_id
    window pool as (
        partition by source, placed.standard_id, dimension, area = state, if(times_usual is null, null, area)
    )
)

select
    table_id,
    age,
    found < least_share * implied - 2 * sqrt(implied) as is_incomplete,
    {{ caveat_if('age = first_age and is_incomplete', 'looks_incomplete', figure('100 * found / implied', 0)) }}
        as caveat,
    if(age = first_age, nullif(concat_ws(chr(10), {{ caveats_among_areas() }}), ''), null) as among_areas,
    -- A stray's limits then reach past the others' level.
    coalesce(abs(ln(times_usual + 0.01)) / 1.6, sqrt(2) * spread) as level_error
from compared
where is_incomplete or coalesce(times_usual, spread) is not null

{% endmacro %}
