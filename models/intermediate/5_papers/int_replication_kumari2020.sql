-- noqa: disable=AM07
with

printed as (select * from {{ ref('kumari2020_india') }}),

mortality as (
    select * from {{ ref('int_mortality') }}
    where {{ gate_is_open() }}
),

-- The paper names Chiang's method for NFHS-4. It quotes the SRS column from the official table.
inputs as (
    select
        *,
        case when source = 'nfhs4' then 'chiang' else 'greville' end as method_name
    from mortality
    where source in ('nfhs4', 'kumari2020') and area = 'India' and dimension = 'all'
),

computed as ({{ life_table_from('inputs', coded=true) }}),

expectancies as (
    select
        case when inputs.source = 'nfhs4' then 'Table 1, NFHS-4 e' else 'Table 1, SRS e' end
        || inputs.age as item,
        case when inputs.source = 'nfhs4' then printed.nfhs4_ex else printed.srs_ex end as printed,
        computed.ex as computed,
        -- The rates are printed to four decimals and ex to one.
        0.15 as tolerance
    from computed
    inner join inputs on computed.table_id = inputs.table_id and computed.age = inputs.age
    inner join printed on inputs.age = printed.age
),

child_rate as (
    select
        'Table 1, NFHS-4 death rate at age 5' as item,
        min(mx) filter (where source = 'nfhs4') as printed,
        avg(mx order by year_from) filter (where source = 'srs' and year_from between 2011 and 2015)
            as computed,
        0.0001 as tolerance
    from mortality
    where area = 'India' and sex = 'total' and residence = 'total' and dimension = 'all' and age = 5
),

groups as (
    select
        *,
        concat_ws(', ', dimension || ' ' || subgroup, nullif(sex, 'total')) as label
    from {{ ref('int_life_tables') }}
    where is_derived and source = 'nfhs4'
),

group_ex as (
    select
        groups.*,
        printed_ex.ex as printed,
        printed_ex.ex_lower as printed_lower
    from groups
    inner join {{ ref('kumari2020_group_ex') }} as printed_ex using (dimension, subgroup, sex, age)
),

-- The first version has one set of factors for every group. It prints them for both sexes only.
to_calibrate as (
    select
        dense_rank() over (order by dimension, subgroup) as table_id,
        'chiang' as method_name,
        sex,
        age,
        groups.label,
        printed_ex.calibrated_ex,
        groups.mx * printed.calibration_factor as mx,
        {{ null_measures(but='mx') }}
    from groups
    inner join {{ ref('kumari2020_group_ex') }} as printed_ex using (dimension, subgroup, sex, age)
    inner join printed using (age)
    where sex = 'total'
),

calibrated as ({{ life_table_from('to_calibrate', has_rates=true, coded=true) }}),

-- The rates are derived from these ex, so they can only come back.
circular as (
    select
        'Tables 2-4, ' || label || ', e' || age as item,
        printed,
        ex as computed,
        0.02 as tolerance,
        false as is_independent
    from group_ex
    where age in (0, 15, 60)
),

group_expectancies as (
    select
        'First version, ' || to_calibrate.label || ', calibrated e0' as item,
        to_calibrate.calibrated_ex as printed,
        calibrated.ex as computed,
        0.1 as tolerance
    from calibrated
    inner join to_calibrate using (table_id, age)
    where age = 0

    union all

    -- A symmetric interval's lower limit lies below its estimate.
    select
        'Tables 2-4, ' || label || ', lower limit of e' || age as item,
        printed_lower as printed,
        ex as computed,
        0 as tolerance
    from group_ex
    where ex_lower is null and printed_lower is not null
),

spans (name, reading, from_age, to_age) as (
    values
    ('45q15', 'as labelled', 15, 60),
    ('45q15', 'read as 40q15', 15, 55),
    ('70q0', 'as labelled', 0, 70),
    ('70q0', 'read as 65q0', 0, 65)
),

probabilities as (
    select
        'Tables 5-6, ' || entering.label || ', ' || spans.name || ' ' || spans.reading as item,
        if(spans.from_age = 0, printed_q.printed_70q0, printed_q.printed_45q15) as printed,
        -- To the four decimals that the paper prints.
        round(1 - leaving.lx / entering.lx, 4) as computed,
        0.0004 as tolerance
    from groups as entering
    inner join groups as leaving using (source, dimension, subgroup, sex)
    inner join {{ ref('kumari2020_group_mortality') }} as printed_q using (dimension, subgroup, sex)
    inner join spans on entering.age = spans.from_age and leaving.age = spans.to_age
)

select * from expectancies
union all
select * from child_rate
union all
select * from group_expectancies
union all
select * from probabilities
union all by name
select * from circular
