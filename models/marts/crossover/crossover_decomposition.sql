{%- set series = population_key() ~ ', pivot_age' %}

with

-- Spans run between the first table of each stretch of years, and end with the series' last.
-- Counting the stretches from 1981 gives the spans of Dubey et al.
ends as (
    select * from {{ ref('int_crossovers') }}
    where is_in_steady_series
    qualify
        year = max(year) over (partition by {{ series }})
        or year = min(year) over (
            partition by
                {{ series }}, floor((year - 1981) / {{ whole_number_var('crossover_span', 1) }})
        )
),

spans as (
    select
        {{ series }},
        lag(year) over by_year as start_year,
        year as end_year,
        {{ infant_break(
            'lag(year) over by_year', 'lag(infant_years) over by_year', 'year', 'infant_years'
        ) }} as caveat,
        -- Not from `gap`, which in an official table is the difference of two rounded figures.
        years_below - q * pivot_ex - lag(years_below - q * pivot_ex) over by_year as gap_change,
        -- Kitagawa: the gap is L - q * e, and each factor's change is weighted by the other's mean.
        years_below - lag(years_below) over by_year
        - (q - lag(q) over by_year) * (pivot_ex + lag(pivot_ex) over by_year) / 2 as below,
        -(pivot_ex - lag(pivot_ex) over by_year) * (q + lag(q) over by_year) / 2 as above
    from ends
    window by_year as (partition by {{ series }} order by year)
),

both_ends as (
    select
        {{ series }},
        spans.end_year,
        ends.year,
        ends.caveat
    from spans
    inner join ends using ({{ series }})
    where ends.year in (spans.start_year, spans.end_year)
),

doubts as ({{ carried_caveats('both_ends', series ~ ', end_year') }}),

doubted as (
    select spans.* replace (concat_ws(chr(10), spans.caveat, doubts.caveat) as caveat)
    from spans
    left join doubts using ({{ series }}, end_year)
),

finished as (
    select
        {{ series }},
        start_year,
        end_year,
        gap_change,
        below,
        above,
        below / nullif(gap_change, 0) as below_share,
        above / nullif(gap_change, 0) as above_share,
        caveat
    from doubted
    where start_year is not null
)

{{ worded('finished', series ~ ', start_year') }}
