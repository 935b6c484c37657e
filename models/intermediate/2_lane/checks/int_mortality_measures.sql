with

inspected as (select * from {{ ref('int_mortality') }}),

trial as (select * from {{ ref('int_trial_life_tables') }}),

-- A table of qx or lx is judged by the rates that it implies.
mortality as (
    select
        inspected.* exclude (rate),  -- noqa: RF02
        coalesce(inspected.rate, trial.mx) as rate
    from inspected
    left join trial on inspected.table_id = trial.table_id and inspected.age = trial.age
    where inspected.purpose != 'model' and not inspected.is_superseded
    -- In a survey's small groups, odd rates are sampling noise, which their limits show.
    qualify
        coalesce(inspected.basis not in ('counts', 'records'), true)
        or inspected.sex = 'total' and inspected.residence = 'total' and inspected.dimension = 'all'
        or sum({{ effective('deaths') }}) over (partition by inspected.table_id) >= 1000
),

by_age as (
    select
        *,
        -- A table of adults starts where it likes. In a seed, that would be rows lost.
        coalesce(lag(age + width) over ages, if(is_imported and age >= 2, age, 0)) as expected_age,
        lag(rate) over ages as younger_rate,
        lead(rate) over ages as older_rate,
        -- A total is a mean of the sexes, so it cannot equal one and be far from the other.
        sex != 'total'
        and published_qx = max(published_qx) filter (where sex = 'total') over sexes
        and max(published_qx) over sexes > 1.2 * min(published_qx) over sexes as is_stand_in
    from mortality
    window
        ages as (partition by table_id order by age),
        sexes as (partition by source, area, residence, year_from, year_to, age)
),

by_year as (
    select
        *,
        case when year_from = year_to then lag(year_to) over years end as previous_year,
        case when previous_year = year_to - 1 then lag(rate) over years end as previous_rate
    from by_age
    window years as (
        partition by {{ population_key() }}, year_to - year_from, age, width order by year_to
    )
),

-- SRS for the same area, age group and years, all persons: the yardstick for other sources.
srs_rates as (
    select
        mortality.table_id,
        mortality.age,
        avg(srs.mx order by srs.year_from) as srs_rate
    from mortality
    inner join {{ ref('int_bundled_mortality') }} as srs
        on
            mortality.area = srs.area
            and mortality.age = srs.age
            and mortality.width is not distinct from srs.width
            and srs.year_from between mortality.year_from and mortality.year_to
    -- Town and country really do differ from the whole by this much.
    where
        srs.role = 'official_rates'
        and mortality.source != srs.source and mortality.residence = 'total'
    group by mortality.table_id, mortality.age
),

-- A shock or a change of method is lost in one area's noise, which cancels in the median of many.
shared_shifts as (
    select
        age,
        min(table_id) as table_id,
        min(file) as file,
        median({{ damped_ratio('rate', 'previous_rate') }}) as median_ratio
    from by_year
    where rate >= 0 and previous_rate >= 0
    group by source, year_from, age, width
    having count(*) >= 10
)

select
    by_year.table_id,
    {{ table_key('by_year') }},
    by_year.age,
    by_year.file,
    by_year.basis is not null as is_survey,
    by_year.is_known_area,
    {{ is_valid_period('by_year') }} as is_valid_period,
    {{ age_label('by_year.age', 'by_year.width') }} as ages,
    by_year.expected_age,
    by_year.fault,
    by_year.is_stand_in,
    by_year.rate,
    by_year.younger_rate,
    by_year.older_rate,
    by_year.previous_year,
    by_year.previous_rate,
    srs_rates.srs_rate,
    shared_shifts.median_ratio,
    shared_shifts.file as shift_file,
    case
        when by_year.age = 0 and by_year.purpose = 'computed'
            then by_year.year_to - by_year.previous_year - 1
    end as years_missing,
    {{ times_apart('by_year.rate', 'by_year.previous_rate') }} as times_previous_year,
    {{ times_apart('by_year.rate', 'srs_rates.srs_rate') }} as times_srs,
    -- A rate that lies between its neighbours is in order, however steep the slope.
    case
        when (by_year.rate - by_year.younger_rate) * (by_year.rate - by_year.older_rate) > 0
            then least(
                {{ times_apart('by_year.rate', 'by_year.younger_rate') }},
                {{ times_apart('by_year.rate', 'by_year.older_rate') }}
            )
    end as times_neighbours,
    case
        when by_year.step is null and by_year.rate > 0
            then 1 / by_year.rate / {{ longest_plausible_life('by_year.age') }}
    end as times_longest_life
from by_year
left join srs_rates on by_year.table_id = srs_rates.table_id and by_year.age = srs_rates.age
left join shared_shifts
    on by_year.table_id = shared_shifts.table_id and by_year.age = shared_shifts.age
order by by_year.table_id, by_year.age
