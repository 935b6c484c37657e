with

ages as (select * from {{ ref('yadav2012_ages') }}),

printed_index as (select * from {{ ref('yadav2012_index_forecast') }}),

printed_rates as (select * from {{ ref('yadav2012_forecast_rates') }}),

printed_e0 as (select * from {{ ref('yadav2012_e0') }}),

our_index as (select * from {{ ref('yadav2012_index') }}),

index_items as (
    select
        'Table 4, ' || sex || ', ' || year || ', ' || unnest(['kt', 'lower', 'upper']) as item,
        unnest([printed_index.kt, printed_index.kt_lower, printed_index.kt_upper]) as printed,
        our_index.kt + unnest([0, -1, 1]) * our_index.margin as computed,
        0.01 as tolerance
    from printed_index
    inner join our_index using (sex, year)
),

-- The paper's own steps from rate to probability, with Roy and Lahiri's for ages 0-4.
rates as (
    select
        dense_rank() over (order by sex, year) as forecast_id,
        sex,
        year,
        ages.age,
        exp(ages.ax + ages.bx * our_index.kt) / 1000 as exact_rate,
        -- The paper's life tables start from the rates as it prints them.
        printed_rates.rate_per_1000 / 1000 as rate,
        case
            when ages.age = 70 then null
            when ages.age > 0 then rate / (1 / 5 + rate * (1 / 2 + 5 / 12 * (rate - 0.09)))
            when sex = 'male' then 1 - exp(-0.013 - 4.376 * rate)
            else 1 - exp(-0.012 - 4.436 * rate)
        end as papers_qx
    from ages
    inner join our_index using (sex)
    inner join printed_rates using (sex, year, age)
),

-- Each forecast twice: from the paper's probabilities, and from its rates by our method.
inputs as (
    select
        rates.*,
        ways.is_papers,
        2 * rates.forecast_id + cast(ways.is_papers as integer) as table_id,
        'greville' as method_name,
        if(ways.is_papers and rates.age < 70, null, rates.rate) as mx,
        {%- for column in ['deaths', 'exposure', 'lx', 'person_years', 'ax', 'ex'] %}
            cast(null as double) as {{ column }},
        {%- endfor %}
        rates.papers_qx as qx
    from rates
    cross join (values (true), (false)) as ways (is_papers)
),

computed as ({{ life_table_from('inputs', coded=true) }}),

tables as (
    select
        inputs.sex,
        inputs.year,
        inputs.age,
        inputs.exact_rate,
        inputs.rate,
        inputs.is_papers,
        computed.lx,
        computed.dx,
        computed.ex
    from computed
    inner join inputs using (table_id, age)
),

by_age as (
    select
        'Tables 5 and 6, ' || sex || ', ' || year || ', age ' || age || ', '
        || unnest(['rate', 'lx']) as item,
        unnest([printed_rates.rate_per_1000, printed_rates.lx]) as printed,
        unnest([1000 * tables.exact_rate, tables.lx]) as computed,
        unnest([0.01, 2]) as tolerance
    from tables
    inner join printed_rates using (sex, year, age)
    where tables.is_papers
),

e0 as (
    select
        'Table 7, ' || sex || ', ' || year || ', e0 ' || unnest([
            'with L = d / m', 'from its survivors', 'from its rates'
        ]) as item,
        printed_e0.e0 as printed,
        unnest([
            sum(tables.dx / tables.rate) filter (where tables.is_papers) / 100000,
            min_by(tables.ex, tables.age) filter (where tables.is_papers),
            min_by(tables.ex, tables.age) filter (where not tables.is_papers)
        ]) as computed,
        0.01 as tolerance
    from tables
    inner join printed_e0 using (sex, year)
    group by sex, year, printed_e0.e0
),

-- bx sums to 1 by construction. The men's shortfall is one misprinted digit, at age 55.
sums as (
    select
        'Table 1, ' || sex || if(sex = 'male', ', bx at age 55', ', sum of bx') as item,
        sum(bx) filter (where age = 55 or sex = 'female') as printed,
        1 - sum(bx) + if(sex = 'male', printed, sum(bx)) as computed,
        0.001 as tolerance
    from ages
    group by sex
),

-- Table 3's fitted rates, by the worst age of each year.
fitted as (
    select
        'Table 3, ' || sex || ', ' || year || ', largest ratio of expected to fitted rate' as item,
        exp(max(abs(
            ln(expected.expected_per_1000) - ages.ax - ages.bx * past_index.kt
        ))) as printed,
        1 as computed,
        -- The smallest rates are about 1 per 1,000, and printed to one decimal.
        0.05 as tolerance
    from {{ ref('yadav2012_death_rates') }} as expected
    inner join ages using (sex, age)
    inner join {{ ref('yadav2012_past_index') }} as past_index using (sex, year)
    group by sex, year
)

select * from index_items
union all
select * from by_age
union all
select * from e0
union all
select * from sums
union all
select * from fitted
