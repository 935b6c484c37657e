with

spans as (select * from {{ ref('int_decomposition_spans') }}),

caveats as (
    select * from {{ ref('int_span_caveats') }}
    where not is_trend
),

by_age as ({{ decomposed('spans') }}),

finished as (
    select
        {{ population_key('spans') }},
        by_age.method,
        spans.start_year,
        spans.end_year,
        by_age.age,
        by_age.width,
        by_age.contribution,
        by_age.e0_difference as e0_change,
        spans.is_whole_series,
        spans.segment,
        caveats.caveat
    from by_age
    inner join spans on by_age.pair_id = spans.pair_id
    left join caveats using (series_id, start_year, end_year)
)

{{ worded('finished', population_key() ~ ', start_year, end_year, method, age') }}
