-- The queries of this release's cookbook, unchanged.

select rank() over (order by e0 desc) as rank, area, e0
from marts.life_expectancy
where source = 'srs_published' and year_to = 2024 and area != 'India'
    and sex = 'total' and residence = 'total'
order by rank;

select area, round(max(e0) filter (sex = 'female') - max(e0) filter (sex = 'male'), 1) as years
from marts.life_expectancy
where source = 'srs_published' and year_to = 2024 and residence = 'total'
group by area
order by years desc;

select year_from, year_to,
    round(max(e0) filter (residence = 'urban') - max(e0) filter (residence = 'rural'), 1) as years
from marts.life_expectancy
where source = 'srs_published' and area = 'India' and sex = 'total'
group by year_from, year_to
order by year_from;

select area, e60, round(100 * (1 - adult_45q15)) as percent_reaching_60
from marts.life_expectancy
where source = 'srs_published' and year_to = 2024 and e60 is not null
order by e60 desc;

select round(1 - max(lx) filter (age = 70) / max(lx) filter (age = 30), 3) as chance
from marts.life_tables
where source = 'srs_published' and area = 'Bihar' and year_to = 2024;

select area, round(age + width * (lx - 50000) / dx, 1) as median_age
from marts.life_tables
where source = 'srs_published' and lx >= 50000 and lx - dx < 50000
order by median_age desc;

select area, round(max(e0) filter (year = 2021) - max(e0) filter (year = 2019), 1) as change
from marts.life_expectancy
where source = 'srs' and year_from = year_to
group by area
order by change;

select year_from, year_to, round(apc, 2) as percent_a_year, round(apc_lower, 2), round(apc_upper, 2)
from marts.trends
where source = 'srs_published' and area = 'India' and sex = 'total' and residence = 'total'
order by segment;

select area, start_year, end_year, round(sum(contribution), 1) as gain,
    round(sum(contribution) filter (age < 5), 1) as from_children
from marts.decompositions
where source = 'srs' and method = 'arriaga' and is_whole_series
group by area, start_year, end_year
order by from_children desc;

select area, round(-last_gap, 1) as years_more, round(extrapolated_year) as until, note
from marts.crossover_years
where source = 'srs' and pivot_age = 1 and status = 'not yet'
order by last_gap;

select area, round(ex, 1) as e0, round(ex_lower, 1) as lower, round(ex_upper, 1) as upper
from marts.forecasts
where source = 'srs' and is_default and year = 2035 and age = 0
order by e0 desc;

select district, round(e0, 1) as e0, round(e0_lower, 1) as lower, round(e0_upper, 1) as upper
from marts.district_life_expectancy
where source = 'ahs_2010_11' and state = 'Assam' and is_default
order by e0
limit 5;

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

select paper, count(*) as figures, note from marts.replication
where status = 'erratum'
group by paper, note
order by paper, figures desc;
