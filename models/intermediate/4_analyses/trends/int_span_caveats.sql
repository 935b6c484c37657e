{%- set span = 'series_id, start_year, end_year, is_trend' %}

with

periods as (
    select
        *,
        lag(boundary_note) over by_year as earlier_boundary_note,
        major_territory != lag(major_territory) over by_year as is_major_change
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
        periods.* exclude (series_id),  -- noqa: RF02
        -- A decomposition rests on its two ends alone.
        spans.is_trend or periods.year in (spans.start_year, spans.end_year) as is_used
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
        arg_max(region_caveat, year) as region_caveat,
        {%- set values = ["printf('%g', year)", 'coalesce(earlier_boundary_note, boundary_note)'] %}
        string_agg(
            if(
                is_major_change,
                {{ caveat('territory_changes', *values) }},
                {{ caveat('territory_changes_slightly', *values) }}
            ),
            chr(10) order by year
        ) filter (
            where year > start_year and boundary_note is distinct from earlier_boundary_note
        ) as territory_caveat,
        string_agg(
            {{ caveat('spike_in_span', "year_from || '-' || year_to") }}, chr(10) order by year
        ) filter (where is_spike and is_used) as spike_caveat
    from members
    group by {{ span }}
),

used as (
    select * from members
    where is_used
),

doubts as ({{ carried_caveats('used', span) }}),

shock_years as (select unnest({{ numbers_var('shock_years') }}) as year),

shocks as (
    select
        {{ span }},
        {{ caveat(
            'shock_in_span',
            "string_agg(distinct shock_years.year, ' and ' order by shock_years.year)"
        ) }} as shock_caveat
    from used
    inner join shock_years on shock_years.year between used.year_from and used.year_to
    group by {{ span }}
),

breaks as (
    select
        {{ span }},
        {{ caveat('rates_shift', "string_agg(shifts.year, ' and ' order by shifts.year)") }}
            as shift_caveat
    from territories
    inner join {{ ref('int_breaks') }} as shifts
        on
            territories.source = shifts.source
            and territories.first_year < shifts.year and territories.last_year >= shifts.year
    group by {{ span }}
),

infants as (
    select
        {{ span }},
        arg_min(infant_years, year) as first_gap,
        arg_max(infant_years, year) as last_gap,
        arg_max(infant_years, (abs(infant_years), year)) as widest_gap,
        arg_max(year, (abs(infant_years), year)) as widest_year
    from members
    group by {{ span }}
)

select
    {{ span }},
    concat_ws(
        chr(10),
        territories.region_caveat,
        shocks.shock_caveat,
        breaks.shift_caveat,
        case
            when
                is_trend and {{ is_infant_gap('first_gap - widest_gap') }}
                and {{ is_infant_gap('widest_gap - last_gap') }}
                then {{ caveat(
                    'infant_break_and_back', figure('first_gap - widest_gap', signed=true),
                    "printf('%g', widest_year)", figure('widest_gap - last_gap', signed=true)
                ) }}
            else coalesce(
                {{ infant_break('start_year', 'first_gap', 'end_year', 'last_gap') }},
                {{ caveat_if(
                    'widest_year not in (start_year, end_year) and ' ~ is_infant_gap('widest_gap'),
                    'infant_break_between', figure('abs(widest_gap)')
                ) }}
            )
        end,
        territories.spike_caveat,
        territories.territory_caveat,
        doubts.caveat
    ) as caveat
from territories
inner join infants using ({{ span }})
left join shocks using ({{ span }})
left join breaks using ({{ span }})
left join doubts using ({{ span }})
