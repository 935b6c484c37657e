with

members as (select * from {{ ref('int_record_members') }}),

every_cell as (
    select * from {{ ref('int_household_cells') }}
    union all
    select * from {{ ref('int_birth_cells') }}
),

cells as (
    select * from every_cell
    where from_month is not null and sex is not null
),

wanted as (
    select group_id from {{ ref('int_record_schedules') }}
    where too_thin is null
    union
    select group_id from {{ ref('int_child_schedules') }}
    where too_thin is null
),

by_sex as (
    select
        members.group_id,
        cells.sex,
        cells.origin,
        cells.from_month,
        cells.replicate,
        cast(sum(cells.deaths) as double) as deaths,
        cast(sum(cells.exposure) as double) as exposure
    from cells
    inner join members on cells.segment_id = members.segment_id
    inner join wanted on members.group_id = wanted.group_id
    group by members.group_id, cells.sex, cells.origin, cells.from_month, cells.replicate
),

parts as (
    select * from by_sex
    union all
    select
        group_id,
        'total' as sex,
        origin,
        from_month,
        replicate,
        sum(deaths) as deaths,
        sum(exposure) as exposure
    from by_sex
    group by group_id, origin, from_month, replicate
),

wholes as (
    select
        group_id,
        sex,
        origin,
        from_month,
        {{ exact_sum('deaths') }} as deaths,
        {{ exact_sum('exposure') }} as exposure
    from parts
    group by group_id, sex, origin, from_month
),

-- Records with no cluster cannot be resampled, and nor can a group that holds any.
replicates as (
    select distinct
        group_id,
        replicate
    from by_sex
    qualify count(replicate) over (partition by group_id) = count(*) over (partition by group_id)
)

select
    group_id,
    wholes.sex,
    wholes.origin,
    wholes.from_month,
    replicates.replicate,
    coalesce(
        abs(1 - parts.deaths / nullif(wholes.deaths, 0))
        / nullif(round(1 - parts.exposure / nullif(wholes.exposure, 0), 9), 0),
        1
    ) as rate_ratio
from wholes
inner join replicates using (group_id)
left join parts using (group_id, sex, origin, from_month, replicate)
