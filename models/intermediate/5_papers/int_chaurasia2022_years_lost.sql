{%- set figure = 'area, residence, start_year, end_year, age' %}

with

printed as (select * from {{ ref('chaurasia2022_years_lost') }}),

periods as (
    select periods.*
    from {{ ref('int_periods') }} as periods
    semi join {{ ref('int_official_sources') }} using (source)
    where periods.is_in_own_series and periods.dimension = 'all' and periods.sex != 'total'
),

spans as (
    select distinct
        area,
        residence,
        start_year,
        end_year
    from printed
),

pairs as (
    select
        spans.*,
        earlier.sex,
        earlier.table_id as from_id,
        later.table_id as to_id,
        dense_rank() over (order by earlier.table_id, later.table_id) as pair_id
    from spans
    inner join periods as earlier using (area, residence)
    inner join periods as later on earlier.series_id = later.series_id
    where earlier.year = spans.start_year and later.year = spans.end_year
),

by_age as ({{ decomposed('pairs', limit=90) }}),

by_sex as (
    select
        {{ figure }},
        pairs.sex,
        by_age.contribution,
        0.07 as tolerance
    from by_age
    inner join pairs using (pair_id)
    where by_age.method = 'years_lost'
),

-- HLD has no table of both sexes. Years lost are sums of years lived, so they combine as those do.
-- SRS pools the sexes' deaths instead, which weights them a little differently at old ages.
computed as (
    select * from by_sex
    union all
    select
        {{ figure }},
        'total' as sex,
        sum({{ share_of_births('sex') }} * contribution order by sex) as contribution,
        0.07 as tolerance
    from by_sex
    group by {{ figure }}
    having count(*) = 2
)

select
    'Table ' || printed.paper_table || ', ' || {{ people_label() }}
    || if(printed.paper_table = 2, ', ' || start_year || '-' || end_year, '')
    || ', years lost at age ' || age as item,
    printed.contribution as printed,
    computed.contribution as computed,
    computed.tolerance,
    true as needs_import
from computed
inner join printed using ({{ figure }}, sex)
