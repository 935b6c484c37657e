{%- set place = 'source, survey, area, residence, dimension' %}
{%- set keep = 'group_id, ' ~ place ~ ', subgroup, sex, origin, from_month' %}

with

members as (select * from {{ ref('int_record_members') }}),

every_cell as (
    select * from {{ ref('int_household_cells') }}
    union all
    select * from {{ ref('int_birth_cells') }}
),

by_segment as (
    select
        segment_id,
        sex,
        origin,
        from_month,
        {{ summed_counts() }}
    from every_cell
    group by segment_id, sex, origin, from_month
),

by_group as (
    select
        members.group_id,
        by_segment.sex,
        by_segment.origin,
        by_segment.from_month,
        {{ summed_counts('double') }}
    from by_segment
    inner join members on by_segment.segment_id = members.segment_id
    group by members.group_id, by_segment.sex, by_segment.origin, by_segment.from_month
),

names as (
    select distinct
        group_id,
        {{ place }},
        subgroup
    from members
),

named as (
    select
        names.*,
        by_group.sex,
        by_group.origin,
        by_group.from_month,
        by_group.deaths,
        by_group.exposure,
        by_group.deaths_variance
    from by_group
    inner join names on by_group.group_id = names.group_id
),

with_ages_spread as (
    {{ spread('named', keep, 'from_month is null or sex is null', 'group_id, origin') }}
),

with_groups_spread as (
    {{ spread('with_ages_spread', keep, 'subgroup is null', place ~ ', sex, origin, from_month') }}
),

with_both_sexes as (
    select * from with_groups_spread
    union all
    select
        {{ keep | replace('sex', "'total' as sex") }},
        {{ summed_counts() }}
    from with_groups_spread
    group by {{ keep | replace('sex, ', '') }}
)

select * from with_both_sexes
