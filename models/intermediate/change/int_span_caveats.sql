{%- set span = 'series_id, start_year, end_year, is_trend' %}

with

periods as (
    select
        *,
        lag(boundary_note) over by_year as earlier_boundary_note
    from {{ ref('int_periods') }}
    where is_in_own_series
    window by_year as (partition by series_id order by year)
),

spans as (
    select
        series_id,
        year_from as start_year,
        year_to as end_year,
        true as is_trend
    from {{ ref('joinpoint_fits') }}
    where apc is not null
    union all
    select
        series_id,
        start_year,
        end_year,
        false as is_trend
    from {{ ref('int_decomposition_spans') }}
),

members as (
    select
        spans.*,
        periods.* exclude (series_id)  -- noqa: RF02
    from spans
    inner join periods
        on
            spans.series_id = periods.series_id
            and periods.year between spans.start_year and spans.end_year
),

territories as (
    select
        {{ span }},
        any_value(source) as source,
        min(year_from) as first_year,
        max(year_to) as last_year,
        arg_max(region_note, year) as region_note,
        string_agg(
            printf(
                'The territory changes at %g. %s',
                year, coalesce(earlier_boundary_note, boundary_note)
            ),
            ' ' order by year
        ) filter (
            where year > start_year and boundary_note is distinct from earlier_boundary_note
        ) as territory_note
    from members
    group by {{ span }}
),

shock_years as (select unnest({{ numbers_var('shock_years') }}) as year),

shocks as (
    select
        {{ span }},
        'It rests on periods that hold the high mortality of '
        || string_agg(distinct shock_years.year, ' and ' order by shock_years.year)
        || ', and so does not show the underlying change.' as shock_note
    from members
    inner join shock_years on shock_years.year between members.year_from and members.year_to
    where members.is_trend or members.year in (members.start_year, members.end_year)
    group by {{ span }}
),

breaks as (
    select
        {{ span }},
        'The death rates shift in most areas in '
        || string_agg(shifts.year, ' and ' order by shifts.year)
        || ', which may be a change of method.' as break_note
    from territories
    inner join {{ ref('int_breaks') }} as shifts
        on
            territories.source = shifts.source
            and territories.first_year < shifts.year and territories.last_year >= shifts.year
    group by {{ span }}
)

select
    {{ span }},
    nullif(concat_ws(
        ' ',
        territories.region_note, shocks.shock_note, breaks.break_note, territories.territory_note
    ), '') as caveat
from territories
left join shocks using ({{ span }})
left join breaks using ({{ span }})
