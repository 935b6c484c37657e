-- The queries of this release's cookbook, unchanged.

select rank() over (order by e0 desc) as rank, area, e0
from marts.best_estimates
where is_latest and basis = 'official' and area != 'India' and sex = 'total' and residence = 'total'
order by rank;

select area, year_from, year_to, e60
from marts.best_estimates
where is_latest and sex = 'female' and residence = 'total'
order by e60 desc;

select area, round(e0, 1) as e0, round(e0_lower, 1) as lower, round(e0_upper, 1) as upper, caveat
from marts.best_estimates
where is_latest and area in ('Goa', 'Manipur') and sex = 'total' and residence = 'total';

select area, round(max(e0) filter (sex = 'female') - max(e0) filter (sex = 'male'), 1) as years
from marts.best_estimates
where is_latest and residence = 'total' and sex != 'total'
group by area
order by years desc;

select area, year_from, year_to, 1000 * imr as deaths_per_1000, caveat
from marts.vital_rates
where source = 'srs_bulletin' and year_to = 2024 and imr is not null
    and sex = 'total' and residence = 'total'
order by imr desc;

select area, round(100 * (1 - adult_45q15)) as per_cent
from marts.life_expectancy
where source = 'srs_life_tables' and sex = 'total' and residence = 'total'
order by per_cent desc;

select round(1 - max(lx) filter (age = 70) / max(lx) filter (age = 30), 3) as chance
from marts.life_tables
where source = 'srs_published' and area = 'Bihar' and year_to = 2024;

select area, round(age + width * (lx - 50000) / dx, 1) as median_age
from marts.life_tables
where source = 'srs_published' and lx >= 50000 and lx - dx < 50000
order by median_age desc;

select year_from, year_to, e0, caveat
from marts.best_estimates
where area = 'Bihar' and year >= 2000 and sex = 'total' and residence = 'total'
order by year;

select year_from, year_to,
    round(max(e0) filter (residence = 'urban') - max(e0) filter (residence = 'rural'), 1) as years
from marts.best_estimates
where area = 'India' and sex = 'total'
group by year_from, year_to
order by year_from;

select area, round(e0_loss, 1) as years, round(e0_loss_lower, 1) as lower,
    round(e0_loss_upper, 1) as upper, reading
from marts.life_expectancy_losses
where source = 'srs' and dimension = 'all' and year = 2021 and age = 0
order by e0_loss desc, area;

select area, source, round(excess, -3) as excess, round(excess_lower, -3) as lower,
    round(excess_upper, -3) as upper, caveat
from marts.excess_deaths
where year = 2021
order by area, source;

select area, registered_deaths, round(100 * completeness) as per_cent, caveat
from marts.death_registration
where year = 2024
order by completeness;

with
official as (
    select * from marts.life_tables
    where source = 'srs_life_tables' and sex = 'total' and residence = 'total'
),
uttar_pradesh as (select * from official where area = 'Uttar Pradesh'),
kerala as (select * from official where area = 'Kerala')

select age, round(contribution, 2) as years from decompose('uttar_pradesh', 'kerala');

select area, round(min(lx) / max(lx), 2) as share
from marts.complete_life_tables
where source = 'srs_life_tables' and sex = 'male' and residence = 'total' and age in (58, 75)
group by area
order by share, area;

select year_from, year_to, round(apc, 2) as percent_a_year,
    round(apc_lower, 2) as lower, round(apc_upper, 2) as upper, caveat
from marts.trends
where source = 'srs_published' and area = 'India' and sex = 'total' and residence = 'total'
order by segment;

select area, start_year, end_year, round(sum(contribution), 1) as gain,
    round(sum(contribution) filter (age < 5), 1) as from_children
from marts.decompositions
where source = 'srs' and dimension = 'all' and method = 'arriaga' and is_whole_series
group by area, start_year, end_year
order by from_children desc;

select area, round(-last_gap, 1) as years_more, round(extrapolated_year) as until, note
from marts.crossover_years
where source = 'srs' and dimension = 'all' and pivot_age = 1 and status = 'not yet'
order by last_gap;

select area, round(ex, 1) as e0, round(ex_lower, 1) as lower, round(ex_upper, 1) as upper
from marts.forecasts
where source = 'srs' and dimension = 'all' and is_default and year = 2035 and age = 0
order by e0 desc;

select state, district, population,
    round(e0, 1) as e0, round(e0_lower, 1) as lower, round(e0_upper, 1) as upper
from marts.district_life_expectancy
where source = 'ahs_2012_13' and is_default
order by e0;

select age, round(contribution, 2) as years
from marts.gaps
where source = 'srs_life_tables' and area = 'India' and residence = 'total'
    and comparison = 'female - male' and method = 'arriaga'
order by age;

select subgroup, reference_group, round(sum(contribution), 1) as gap,
    round(sum(contribution) filter (age < 15), 1) as children,
    round(sum(contribution) filter (age between 15 and 59), 1) as adults,
    round(sum(contribution) filter (age >= 60), 1) as elderly
from marts.group_gaps
where source = 'nfhs4_calibrated' and dimension = 'caste' and sex = 'total'
group by subgroup, reference_group
order by gap;

with what_if as (
    select age, mx from marts.life_tables
    where source = 'srs' and year_from = 2020 and year_to = 2024
        and area = if(age < 5, 'Kerala', 'Uttar Pradesh')
)

select round(what_if.ex - actual.e0, 1) as years_gained
from life_table('what_if') as what_if, marts.life_expectancy as actual
where what_if.age = 0 and actual.source = 'srs' and actual.area = 'Uttar Pradesh'
    and actual.year_from = 2020 and actual.year_to = 2024;

select source, detail from marts.data_quality
where area = 'Himachal Pradesh' or area is null;

select paper, claim, count(*) as figures, any_value(note) as note
from marts.replication
where status = 'erratum'
group by paper, claim
order by paper, figures desc;
