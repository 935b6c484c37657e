-- The queries of this release's cookbook, unchanged.

select rank() over (order by e0 desc) as rank, area, e0
from marts.best_estimates
where is_latest and basis = 'official' and area != 'India' and sex = 'total' and residence = 'total'
order by rank;

select area, year_from, year_to, e60::numeric(5, 1), basis
from marts.best_estimates
where is_latest and sex = 'female' and residence = 'total'
order by e60 desc;

select best.district, best.state, sex, e0::numeric(5, 1), e0_lower::numeric(5, 1), e0_upper::numeric(5, 1),
    evidence, caveat_warnings
from marts.best_district_estimates as best
inner join marts.district_names as names using (lgd_code)
where names.district = 'Pune';

select e0::numeric(5, 1), e0_lower::numeric(5, 1), e0_upper::numeric(5, 1), e60::numeric(5, 1), caveat_warnings
from marts.best_estimates
where is_latest and area = 'Meghalaya' and sex = 'female' and residence = 'total';

select area, e0::numeric(5, 1) as modelled, register_e0::numeric(5, 1), caveat_warnings
from marts.small_state_registers;

select topic, text, caveat_warnings from marts.briefs where area = 'Bihar' order by position;

select area, (max(e0) filter (where sex = 'female') - max(e0) filter (where sex = 'male'))::numeric(5, 1) as years, basis
from marts.best_estimates
where is_latest and residence = 'total' and sex != 'total'
group by area, basis
order by years desc;

select area, year_from, year_to, 1000 * imr as deaths_per_1000, caveat
from marts.vital_rates
where source = 'srs_bulletin' and imr is not null and sex = 'total' and residence = 'total'
    and year_to = (select max(year_to) from marts.vital_rates)
order by imr desc;

select area, year_to, round(100 * min(lx) / max(lx)) as per_cent, max(caveat_warnings) as warnings
from marts.best_life_tables
where sex = 'total' and residence = 'total' and age in (15, 60)
    and year_to = (select max(year_to) from marts.best_life_tables)
group by area, year_to
order by per_cent desc;

select (1 - max(lx) filter (where age = 70) / max(lx) filter (where age = 30))::numeric(5, 3) as chance
from marts.best_life_tables
where area = 'Bihar' and sex = 'total' and residence = 'total' and year_to = 2024;

select area, (age + width * (lx - 50000) / dx)::numeric(5, 1) as median_age, caveat_warnings
from marts.best_life_tables
where sex = 'total' and residence = 'total' and year_to = 2024 and lx >= 50000 and lx - dx < 50000
order by median_age desc;

select year_from, year_to, e0, caveat
from marts.best_estimates
where area = 'Bihar' and year >= 2000 and sex = 'total' and residence = 'total'
order by year;

select year_from, year_to,
    (max(e0) filter (where residence = 'urban') - max(e0) filter (where residence = 'rural'))::numeric(5, 1) as years
from marts.best_estimates
where area = 'India' and sex = 'total'
group by year_from, year_to
order by year_from;

select area, e0_loss::numeric(5, 1) as years, e0_loss_lower::numeric(5, 1) as lower,
    e0_loss_upper::numeric(5, 1) as upper, reading
from marts.life_expectancy_losses
where source = 'srs' and dimension = 'all' and year = 2021 and age = 0
order by e0_loss desc, area;

select area, source, 1000 * round(excess / 1000) as excess, 1000 * round(excess_lower / 1000) as lower,
    1000 * round(excess_upper / 1000) as upper, caveat
from marts.excess_deaths
where year = 2021
order by area, source;

select area, registered_deaths, round(100 * completeness) as per_cent, caveat
from marts.death_registration
where year = 2024
order by completeness;

-- DuckDB only, since it calls a function of the warehouse.
with
official as (
    select * from marts.best_life_tables
    where sex = 'total' and residence = 'total' and year_to = 2024
),
uttar_pradesh as (select * from official where area = 'Uttar Pradesh'),
kerala as (select * from official where area = 'Kerala')

select age, round(contribution, 2) as years from decompose('uttar_pradesh', 'kerala');

select area, (min(lx) / max(lx))::numeric(5, 2) as share
from marts.complete_life_tables
where source = 'srs_life_tables' and sex = 'male' and residence = 'total' and age in (58, 75)
group by area
order by share, area;

select year_from, year_to, apc::numeric(5, 2) as percent_a_year,
    apc_lower::numeric(5, 2) as lower, apc_upper::numeric(5, 2) as upper, caveat
from marts.trends
where source = 'best_estimates' and area = 'India' and sex = 'total' and residence = 'total'
order by segment;

select area, start_year, end_year, sum(contribution)::numeric(5, 1) as gain,
    (sum(contribution) filter (where age < 5))::numeric(5, 1) as from_children, max(caveat_warnings) as warnings
from marts.decompositions
where source = 'best_estimates' and sex = 'total' and residence = 'total'
    and method = 'arriaga' and is_whole_series
group by area, start_year, end_year
order by from_children desc;

select area, (-last_gap)::numeric(5, 1) as years_more, round(extrapolated_year) as until, note
from marts.crossover_years
where source = 'best_estimates' and sex = 'total' and residence = 'total'
    and pivot_age = 1 and status = 'not yet'
order by last_gap;

select age, round(registered_deaths) as registered, round(expected_deaths) as expected, caveat
from marts.registration_by_age
where area = 'Bihar' and sex = 'total';

select area, register_e0::numeric(5, 1) as by_register, srs_e0::numeric(5, 1) as by_srs, official_e0, caveat
from marts.register_life_expectancy
where sex = 'total';

select area, sex, ex::numeric(5, 1) as e0, ex_lower::numeric(5, 1), ex_upper::numeric(5, 1)
from marts.forecasts
where source = 'best_estimates' and year = 2035 and age = 0
order by area, sex;

select sex, cohort_ex::numeric(5, 1), cohort_annuity::numeric(5, 2), caveat_warnings
from marts.annuities
where area = 'India' and age = 60;

select area, (1000 * latest)::numeric(5, 0) as latest, (1000 * forecast)::numeric(5, 0) as forecast,
    probability::numeric(5, 2), status
from marts.targets
where target = 'sdg_u5mr_2030'
order by probability nulls last, area;

select cause, part_of, years_lost::numeric(5, 2), years_gained::numeric(5, 2), caveat
from marts.causes_of_death
where cause_source = 'srs_causes' and sex = 'total' and year_from = 2021
    and 'Injuries' in (cause, part_of);

select cause, sum(contribution)::numeric(5, 2) as years, e0_gap::numeric(5, 1), caveat
from marts.gaps_by_cause
where cause_source = 'srs_causes' and year_from = 2022 and comparison = 'female - male'
group by cause, e0_gap, caveat;

select sex, subgroup, e0, caveat
from marts.life_expectancy
where source = 'asaria2019' and residence = 'total' and subgroup in ('poorest', 'richest')
order by sex, e0;

select age, contribution::numeric(5, 2) as years
from marts.gaps
where source = 'best_estimates' and area = 'India' and residence = 'total' and year_to = 2024
    and comparison = 'female - male' and method = 'arriaga'
order by age;

select subgroup, reference_group, sum(contribution)::numeric(5, 1) as gap,
    (sum(contribution) filter (where age < 15))::numeric(5, 1) as children,
    (sum(contribution) filter (where age between 15 and 59))::numeric(5, 1) as adults,
    (sum(contribution) filter (where age >= 60))::numeric(5, 1) as elderly
from marts.group_gaps
where source = 'nfhs4_calibrated' and dimension = 'caste' and sex = 'total'
group by subgroup, reference_group
order by gap;

-- DuckDB only, since it calls a function of the warehouse.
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

select code, count(*) as figures, max(text) as text
from marts.best_estimates
inner join marts.caveats on strpos(',' || caveat_codes || ',', ',' || code || ',') > 0
where is_latest and severity = 'warning'
group by code
order by figures desc;

select paper, claim, count(*) as figures, max(note) as note
from marts.replication
where status = 'erratum'
group by paper, claim
order by paper, figures desc;
