{%- set panel = 'source, sex, residence, dimension, subgroup, start_year, end_year' %}

with

states as (
    select periods.*
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('areas') }} as areas on periods.area = areas.area
    where areas.kind != 'country' and periods.is_in_steady_series
),

doubts as ({{ carried_caveats('states', 'series_id, year_from') }}),

marked as (
    select
        states.*,
        doubts.caveat is not null as is_doubted
    from states
    left join doubts using (series_id, year_from)
),

-- Only states with a figure in both years, or a new state would look like divergence.
changes as (
    select
        {{ population_key('earlier') }},
        earlier.year as start_year,
        later.year as end_year,
        earlier.e0 as start_e0,
        later.e0 as end_e0,
        earlier.major_territory != later.major_territory as is_redrawn,
        earlier.is_doubted or later.is_doubted as is_doubted,
        abs(later.infant_years - earlier.infant_years) as infant_years,
        coalesce(
            {{ shock_years_in('later.year_from', 'later.year_to') }},
            {{ shock_years_in('earlier.year_from', 'earlier.year_to') }}
        ) as shocks,
        -- Rounded, so that equal gains in figures printed to one decimal tie.
        round(later.e0 - earlier.e0, 10) as gain
    from marked as earlier
    inner join marked as later on earlier.series_id = later.series_id and earlier.year < later.year
),

-- Ties share their mean rank, as Spearman's coefficient needs.
ranked as (
    select
        *,
        {%- for column in ['start_e0', 'end_e0', 'gain'] %}
            rank() over (partition by {{ panel }} order by {{ column }})
            + (count(*) over (partition by {{ panel }}, {{ column }}) - 1) / 2 as {{ column }}_rank,
        {%- endfor %}
        count(*) over (partition by {{ panel }}) as states
    from changes
)

select
    {{ panel }},
    cast(states as integer) as states,
    max(start_e0) - min(start_e0) as start_spread,
    max(end_e0) - min(end_e0) as end_spread,
    stddev_samp(start_e0 order by area) / avg(start_e0 order by area) as start_cv,
    stddev_samp(end_e0 order by area) / avg(end_e0 order by area) as end_cv,
    nullif(corr(start_e0_rank, gain_rank order by area), 'nan') as rank_correlation,
    nullif(corr(start_e0_rank, end_e0_rank order by area), 'nan') as rank_persistence,
    nullif(regr_slope(gain, start_e0 order by area), 'nan') as gain_slope,
    {%- set states = "string_agg(area, ', ' order by area) filter (where %s)" %}
    concat_ws(
        chr(10),
        {{ caveat('shock_in_span', 'max(shocks)') }},
        {{ caveat('states_redrawn', states % 'is_redrawn') }},
        {{ caveat('states_doubted', states % 'is_doubted') }},
        {{ caveat(
            'infant_break_in_states', states % is_infant_gap('infant_years'),
            figure('max(infant_years)')
        ) }}
    ) as caveat
from ranked
where states >= 3
group by {{ panel }}, states
