with

given_tables as (select * from {{ ref('int_checked_mortality') }}),

counts as (
    select
        {{ table_key() }},
        age,
        width,
        deaths,
        exposure,
        deaths_variance,
        basis,
        population_year,
        caveat,
        cast(null as varchar) as aggregation
    from given_tables
    -- Records bring their own totals.
    where basis is distinct from 'records'
    qualify bool_and(deaths + exposure is not null) over (partition by {{ table_key() }})
),

-- Suspect tables count here, so that a whole is never made up without one of its groups.
subgroups as (
    select
        source,
        dimension,
        count(distinct subgroup) as parts
    from {{ ref('int_mortality') }}
    group by source, dimension
),

pairs as (
    select distinct
        source,
        unnest([dimension, 'all']) as dimension,
        2 as parts
    from subgroups
),

over_subgroups as (
    {{ rolled_up('counts', 'subgroup', 'from subgroups where parts > 1') }}
),

with_everyone as (
    select * from counts
    union all by name
    select * from over_subgroups
),

over_residence as ({{ rolled_up('with_everyone', 'residence', 'from pairs') }}),

with_both_residences as (
    select * from with_everyone
    union all by name
    select * from over_residence
),

over_sex as ({{ rolled_up('with_both_residences', 'sex', 'from pairs') }})

select * from over_subgroups
union all by name
select * from over_residence
union all by name
select * from over_sex
