with

periods as (
    select * from {{ ref('int_periods') }}
    where is_in_own_series and table_id is not null
),

chosen_years as (select unnest({{ numbers_var('decomposition_years', pairs=true) }}) as years),

wanted as (
    select
        series_id,
        min(year) as start_year,
        max(year) as end_year,
        true as is_whole_series
    from periods
    group by series_id
    union all by name
    select
        series_id,
        year_from as start_year,
        year_to as end_year,
        segment
    from {{ ref('joinpoint_fits') }}
    where apc is not null
    union all by name
    select distinct
        periods.series_id,
        chosen_years.years[1] as start_year,
        chosen_years.years[2] as end_year
    from periods
    cross join chosen_years
),

spans as (
    select
        series_id,
        start_year,
        end_year,
        count(is_whole_series) > 0 as is_whole_series,
        max(segment) as segment
    from wanted
    where start_year < end_year
    group by series_id, start_year, end_year
)

select
    row_number() over (order by spans.series_id, spans.start_year, spans.end_year) as pair_id,
    spans.series_id,
    {{ population_key('earlier') }},
    spans.start_year,
    spans.end_year,
    spans.is_whole_series,
    spans.segment,
    earlier.table_id as from_id,
    later.table_id as to_id
from spans
inner join periods as earlier
    on spans.series_id = earlier.series_id and spans.start_year = earlier.year
inner join periods as later on spans.series_id = later.series_id and spans.end_year = later.year
