-- noqa: disable=AM07,RF02
{%- set key = 'area, sex, residence, year_from, year_to, is_forecast' %}

with

observed as (
    select
        *,
        false as is_forecast
    from {{ ref('int_rates_by_age') }}
),

outlook as (
    select
        series_id,
        notes.area,
        notes.sex,
        cast(tables.year as integer) as year,
        tables.age,
        tables.width,
        tables.mx,
        tables.qx,
        -- That of the mean log rate from age 30, where most deaths are.
        adults.shift * adults.reach / {{ z95() }} as log_se,
        notes.note as caveat
    from {{ ref('int_forecast_life_tables') }} as tables
    inner join {{ ref('int_forecast_notes') }} as notes using (series_id)
    inner join {{ ref('forecast_rates') }} as adults using (series_id, year)
    where
        notes.is_best and not notes.is_withheld
        and tables.origin is null and adults.origin is null and adults.age = 30
),

-- A small state is here for its avoidable deaths alone, without which India's would be short.
with_small_states as (
    select * from outlook
    union all by name
    select
        rates.*,
        outlook.log_se
    from {{ ref('int_people_rates') }} as rates
    inner join outlook using (series_id, year, age)
    where rates.is_borrowed
),

ahead as (
    select
        with_small_states.*,
        projected.population as people,
        'total' as residence,
        year as year_from,
        year as year_to,
        true as is_forecast,
        0 as own_se,
        mx * log_se as level_se
    from with_small_states
    left join {{ ref('people_by_outlook') }} as projected using (area, sex, year, age)
),

rates as (
    select * from observed
    union all by name
    select * from ahead
),

weights as ({{ standard_weights('rates') }}),

by_age as (
    select
        rates.*,
        weights.weight,
        if(rates.age between 30 and 69, rates.width, 0) as years_30_70
    from rates
    inner join weights on rates.age = weights.age and rates.width is not distinct from weights.width
    where is_borrowed is not true and (model_se is null or sex = residence)
),

of_rates as (
    select
        {{ key }},
        any_value(if(table_basis = 'modelled', 'modelled', 'computed')) as basis,
        any_value(table_source) as source,
        any_value(caveat) as caveat,
        1e5 * sum(weight * mx order by age) as rate,
        1e5 * sqrt({{ variance_of_sum('weight', 'own_se', 'level_se', 'age') }}) as rate_se,
        product(1 - qx order by age) filter (where years_30_70 > 0) as survivors,
        sqrt({{ variance_of_sum('years_30_70', 'own_se', 'level_se', 'age') }}) as hazard_se
    from by_age
    group by {{ key }}
    having count_if(years_30_70 > 0) = 8
),

-- The latest period that every state has, and the three whose e0 is then highest.
leaders as (
    select
        *,
        string_agg(area, ', ' order by e0 desc, area asc) over () as leaders
    from (
        select
            area,
            e0,
            year_from,
            year_to
        from {{ ref('int_best_estimates') }}
        where
            sex = 'total' and residence = 'total' and area != 'India' and basis != 'modelled'
            and year_to = (select max(small.year_to) from {{ ref('int_modelled_e0') }} as small)
        order by e0 desc, area asc
        limit 3
    ) as longest_lived
),

states as (
    select * from rates
    where
        area != 'India' and sex != 'total' and people is not null
        and (is_forecast or year_to = (select max(leaders.year_to) from leaders))
),

pool as (
    select
        sex,
        states.year_to,
        age,
        any_value(leaders.leaders) as leaders,
        sum(people * mx order by area) / sum(people order by area) as best_mx,
        sqrt(sum((people * own_se) ** 2 order by area)) / sum(people order by area) as best_se
    from states
    inner join leaders using (area)
    group by sex, states.year_to, age
),

excesses as (
    select
        {{ key }},
        any_value(leaders) as leaders,
        any_value(if(model_se is null, 'computed', 'modelled')) as basis,
        any_value(caveat) as caveat,
        greatest(sum(people * (mx - best_mx) order by age), 0) as deaths,
        sum((people * own_se) ** 2 order by age) as own_variance,
        sum(people * level_se order by age) as level_error,
        sqrt(sum((people * best_se) ** 2 order by age)) as pool_error
    from states
    inner join pool using (sex, year_to, age)
    group by {{ key }}
),

-- Both sexes and India are sums, so that the rows agree. They share the error of the pool.
avoidable as (
    select
        coalesce(excesses.area, 'India') as area,
        coalesce(excesses.sex, 'total') as sex,
        excesses.residence,
        excesses.year_from,
        excesses.year_to,
        excesses.is_forecast,
        min(excesses.basis) as basis,
        concat_ws(
            chr(10),
            if(grouping(excesses.area) = 0, min(excesses.caveat), null),
            {{ caveat('best_three', 'min(leaders)') }},
            {{ caveat('deaths_on_our_ages') }}
        ) as caveat,
        {{ exact_sum('deaths') }} as value,
        sqrt(
            {{ exact_sum('own_variance') }} + {{ exact_sum('level_error') }} ** 2
            + {{ exact_sum('pool_error') }} ** 2
        ) as se
    from excesses
    group by
        excesses.residence, excesses.year_from, excesses.year_to, excesses.is_forecast,
        cube (excesses.area, excesses.sex)
),

ageing as (
    select
        coalesce(people.area, 'India') as area,
        coalesce(people.sex, 'total') as sex,
        people.year,
        if(
            grouping(people.area) = 0, min(people.caveat), {{ caveat('ages_projected') }}
        ) as caveat,
        {{ exact_sum('if(age >= 60, population, 0)') }} as older,
        {{ exact_sum('population') }} as everyone
    from {{ ref('int_people') }} as people
    group by people.year, cube (people.area, people.sex)
),

figures as (
    select
        * exclude (rate, rate_se, survivors, hazard_se),
        unnest(['standardised_rate', 'q30_70']) as measure,
        unnest([rate, 100 * (1 - survivors)]) as value,
        unnest([rate_se, 100 * survivors * hazard_se]) as se
    from of_rates

    union all by name

    select
        *,
        'avoidable_deaths' as measure,
        {{ bundled("'people_model'") }} as source
    from avoidable

    union all by name

    select
        * exclude (year, older, everyone),
        'total' as residence,
        year as year_from,
        year as year_to,
        year > (select max(known.year) from {{ ref('srs_death_rates') }} as known) as is_forecast,
        'modelled' as basis,
        {{ bundled("'people_model'") }} as source,
        unnest(['people_60_plus', 'share_60_plus']) as measure,
        unnest([older, 100 * older / everyone]) as value
    from ageing
)

select
    *,
    if(se is null, null, greatest(value - {{ z95() }} * se, 0)) as value_lower,
    value + {{ z95() }} * se as value_upper
from figures
