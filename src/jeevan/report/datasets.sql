-- What the report draws, after `figures` is made. Each query's name is on the line before it.
-- `origin` is null for the figures to quote, and otherwise the source of an import's own.

-- name: places
select
    place, kind, places.state, places.district, code, places.other_names,
    (
        select string_agg(older.lgd_code, ' ' order by older.lgd_code) from marts.districts as older
        where list_contains(string_split(districts.parent_census_codes, ' '), older.census_code::varchar)
    ) as parent_codes
from places
left join marts.districts on places.code = districts.lgd_code::varchar

-- name: measures
from measures

-- name: estimates
select
    place, kind, sex, residence, measure, period, (year_from + year_to) / 2 as x, is_latest,
    value, value_lower, value_upper, basis, source as credit, rank, rank_best, rank_worst, caveat_codes
from estimates
order by measure, place, sex, residence, x

-- name: outlook
select
    null as origin, place, sex, 'total' as residence, measure, year::varchar as period, year as x,
    value, value_lower, value_upper, 'forecast' as basis,
    (select source from sources where role = 'series') as credit, caveat_codes
from outlook
union all
select origin, place, sex, residence, 'e0', year, year, ex, ex_lower, ex_upper, 'forecast', origin, caveat_codes
from marts.forecasts
inner join (select distinct origin, place, source, area from figures) using (source, area)
where origin is not null and is_default and age = 0 and dimension = 'all'
order by origin, measure, place, sex, residence, x

-- name: own
select
    import_name, source as origin, place, kind, code, regexp_extract(place, '\(([^()]*)\)$', 1) as state,
    subgroup, sex, residence, measure, period, (year_from + year_to) / 2 as x, is_latest,
    value, uncorrected_value, value_lower, value_upper, basis, import_name as credit, caveat_codes
from own_estimates
-- A publisher's region that nobody has identified is no place to look up.
where measure = 'e0' and not (place like '% region %' and import_name in (select source from sources where citation is not null))
order by import_name, place, subgroup, sex, residence, x

-- name: tables
select
    origin, place, sex, residence, period,
    list(age order by age) as age,
    list(round(mx, 6) order by age) as mx,
    list(round(qx, 6) order by age) as qx,
    list(round(lx)::integer order by age) as lx,
    list(round(person_years)::integer order by age) as person_years,
    list(round(ex, 2) order by age) as ex
from (
    select *, null::varchar as origin from survival
    union all by name
    select * from marts.life_tables
    inner join figures using (source, area, sex, residence, year_from, year_to)
    where origin is not null and dimension = 'all' and not is_smoothed
)
group by all
order by all

-- name: changes
select
    earlier.origin, earlier.place, sex, residence, earlier.period || ' to ' || later.period as period,
    age, width, contribution as value, round(later.value, 1) - round(earlier.value, 1) as total,
    later.credit, caveat_codes
from marts.decompositions as changes
inner join figures as earlier using (source, area, sex, residence)
inner join figures as later using (source, area, sex, residence)
where dimension = 'all' and method = 'arriaga' and earlier.x = start_year and later.x = end_year
order by earlier.origin, earlier.place, sex, residence, start_year - end_year, -end_year, age

-- name: crossovers
select
    origin, place, sex, residence, period, x, 'Against age ' || pivot_age as series, pivot_age,
    gap as value, gap_lower as value_lower, gap_upper as value_upper, credit,
    if(basis = 'modelled', basis, 'computed') as basis, extrapolated_year,
    concat_ws(',', gaps.caveat_codes, if(x = last_year, years.caveat_codes, null)) as caveat_codes
from marts.crossovers as gaps
inner join figures using (source, area, sex, residence, year_from, year_to)
inner join marts.crossover_years as years using (source, area, sex, residence, dimension, subgroup, pivot_age)
where dimension = 'all'
order by origin, place, sex, residence, pivot_age, x

-- name: pyramids
select
    coalesce(place, 'India') as place, sex, year::varchar as period, age, width, round(sum(population)) as value,
    if(grouping(people.place) = 0, min(caveat_codes), 'ages_projected') as caveat_codes
from people
where year in (select max(year) from people union select max(year_to) from estimates where measure = 'share_60_plus')
group by sex, year, age, width, rollup (people.place)
order by all

-- name: avoidable
with
totals as (from estimates where measure = 'avoidable_deaths' and kind = 'state'),
cells as (
    select place, sex, age, people.width, period, population, mx, totals.value > 0 as has_any
    from totals
    inner join survival using (place, sex, residence, period)
    inner join people using (place, sex, age)
    where people.year = (totals.year_from + totals.year_to) // 2
),
best as (
    select sex, age, sum(population * mx) / sum(population) as best_mx from cells
    where place in (
        select place from estimates
        where measure = 'e0' and sex = residence and rank > 0 and period in (select period from totals)
        order by rank, place limit 3
    )
    group by all
)
select coalesce(place, 'India') as place, period, age, width, sum(if(has_any, population * (mx - best_mx), 0)) as value
from cells
inner join best using (sex, age)
group by period, age, width, rollup (cells.place)
order by place, age

-- name: targets
select
    area as place, target, policy, measure, year, goal, status, probability, caveat_codes,
    latest, (
        select min(period) from estimates
        where place = area and sex = residence and (year_from + year_to) / 2 = latest_year
            and estimates.measure = case targets.measure
                when 'imr' then 'infant_mortality' when 'u5mr' then 'under_five_mortality' else 'e0'
            end
    ) as period
from marts.targets
order by year, target, area

-- name: losses
select
    area as place, sex, residence, year::integer::varchar as period, age, width, contribution, source as credit,
    e0_loss as value, e0_loss_lower as value_lower, e0_loss_upper as value_upper, 'computed' as basis, caveat_codes
from marts.life_expectancy_losses
where dimension = 'all' and (source, area) not in (select (source, area) from left_out)
order by credit, place, sex, residence, year desc, age

-- name: excess
select
    area as place, year::varchar as period, role = 'register' as is_registered, source as credit, 'computed' as basis,
    100 * excess / (deaths - excess) as value,
    100 * excess_lower / (deaths - excess_lower) as value_lower,
    100 * excess_upper / (deaths - excess_upper) as value_upper,
    round(columns('^(deaths|expected_deaths|excess|excess_lower|excess_upper)$')), caveat_codes
from marts.excess_deaths
inner join sources using (source)
order by is_registered, year desc, place

-- name: registration
select
    area as place, year::varchar as period, year as x, 100 * completeness as value, 'computed' as basis,
    (select source from sources where role = 'register') as credit, caveat_codes
from marts.death_registration
where area in (select place from places)
order by place, year

-- name: spreads
select
    area as place, sex, residence, period, e0 as x, standard_deviation as value, source as credit,
    'computed' as basis, caveat_codes
from marts.lifespan_inequality
inner join (select distinct year_from, year_to, period from estimates) using (year_from, year_to)
where source = (select default_source from marts.charts where chart = 'inequality')
order by all

-- name: groups
select
    place, dimension, subgroup as label, sex, period, value, value_lower, value_upper, reference_group,
    basis, source as credit, caveat_codes
from social_groups
where measure = 'e0'
order by dimension, sex, value desc

-- name: group_gaps
select dimension, subgroup, sex, age, width, contribution as value, reference_note, caveat_codes
from marts.group_gaps
where (source, area, residence) in (select (source, place, 'total') from social_groups)
order by all

-- name: causes
select
    place, sex, 'total' as residence, period, cause as label, 100 * share as value, years_lost,
    source as credit, 'computed' as basis, caveat_codes
from causes
union all by name
select
    area as place, sex, residence, concat_ws('-', year_from, nullif(year_to, year_from)) as period,
    cause as label, 100 * share as value, years_lost, cause_source as credit, 'computed' as basis, caveat_codes
from marts.causes_of_death
where dimension = 'all' and part_of is null and cause_source not in (select source from causes)
order by credit, place, sex, residence, period desc, value desc

-- name: briefs
select area as place, topic, subject, text, basis, credit, caveat_codes from marts.briefs order by area, position

-- name: caveats
select code, severity, headline, rank, is_general from marts.caveats

-- name: replication
select paper, item, printed, computed, status, note, claim, is_independent from marts.replication order by all

-- name: findings
select source, severity, detail from marts.data_quality order by severity, source, detail

-- name: sources
select source, origin, title, producer, citation, obtained_from from sources order by origin, source

-- name: tiles
select area as place, * exclude (area) from seeds.state_tiles order by place
