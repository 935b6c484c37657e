{%- set series = population_key() ~ ', pivot_age' %}

with

points as (
    select
        *,
        max(year) over whole_series as last_year,
        max(year) filter (where not crossed) over whole_series as last_year_short,
        max(year) filter (where gap_upper < 0) over whole_series as last_surely_short,
        max(year) filter (where gap_lower <= 0) over whole_series as last_maybe_short,
        last_year - year <= {{ whole_number_var('extrapolation_years', 1) }} as is_recent,
        if(is_recent, year - last_year, null) as recent_year
    from {{ ref('int_crossovers') }}
    where is_in_steady_series
    window whole_series as (partition by {{ series }})
),

doubts as ({{ carried_caveats('points', series) }}),

summarised as (
    select
        {{ series }},
        last_year,
        last_year_short,
        min(year) as first_year,
        min(year) filter (where crossed) as first_crossed_year,
        -- The start of the run of crossed years that lasts to the end of the series.
        min(year) filter (where year > last_year_short) as crossover_year,
        min_by(e0, year) filter (where year > last_year_short) as e0_at_crossover,
        min_by(q, year) filter (where year > last_year_short) as q_at_crossover,
        min(year) filter (where year > last_surely_short) as crossover_year_lower,
        min(year) filter (where year > last_maybe_short) as crossover_year_upper,
        max_by(gap, year) as last_gap,
        max_by(gap_lower, year) as last_gap_lower,
        max_by(gap_upper, year) as last_gap_upper,
        max(year_to) as last_year_to,
        max_by(region_caveat, year) as region_caveat,
        max(abs(infant_years)) as infant_years,
        max_by(year, (abs(infant_years), year)) as infant_year,
        bool_or(crossed != (gap + infant_years >= 0)) as infants_decide,
        count(*) filter (where is_recent) as recent_points,
        -- Least squares, in sums that do not depend on the order of the rows.
        (
            recent_points * {{ exact_sum('recent_year * gap') }}
            - sum(recent_year) * {{ exact_sum('if(is_recent, gap, null)') }}
        ) / nullif(recent_points * sum(recent_year * recent_year) - power(sum(recent_year), 2), 0)
            as recent_slope
    from points
    group by {{ series }}, last_year, last_year_short
),

judged as (
    select
        *,
        case
            when first_year = last_year then 'too short'
            when last_year_short is null then 'before the series began'
            when crossover_year is not null then 'crossed'
            when first_crossed_year is not null then 'crossed and fell back'
            else 'not yet'
        end as status,
        last_year - last_gap / recent_slope as due_year,
        case
            when status = 'too short'
                then printf(
                    'One table cannot date a crossover. In it, a newborn is %s a child of %d.',
                    if(last_year_short is null, 'ahead of', 'behind'),
                    pivot_age
                )
            when status = 'crossed' and first_crossed_year < crossover_year
                then 'It had also crossed earlier, and fallen back.'
            when status != 'not yet' then null
            when recent_points < 3 then 'Too short to extrapolate: that needs 3 recent periods.'
            when recent_slope <= 0 then 'The gap is not closing, so there is no extrapolated year.'
            when due_year > last_year + 100 then 'At its recent pace it is over 100 years off.'
            when due_year < greatest({{ current_year() }}, last_year_to + 1)
                then printf(
                    'At its recent pace it was due in about %.0f, but the tables end in %d.',
                    due_year, last_year_to
                )
        end as note
    from summarised
),

doubted as (
    select
        judged.*,
        doubts.caveat as doubt
    from judged
    left join doubts using ({{ series }})
)

select
    {{ series }},
    status,
    crossover_year,
    if(status = 'not yet' and note is null, due_year, null) as extrapolated_year,
    if(status = 'too short', null, first_crossed_year) as first_crossed_year,
    e0_at_crossover,
    q_at_crossover,
    first_year,
    last_year,
    last_gap,
    note,
    {%- for side in ['lower', 'upper'] %}
        last_gap_{{ side }},
        if(status = 'crossed', crossover_year_{{ side }}, null) as crossover_year_{{ side }},
    {%- endfor %}
    {%- set size = [figure('infant_years'), "printf('%g', infant_year)"] %}
    concat_ws(chr(10), region_caveat, {{ caveat_if(
        '0 between last_gap_lower and last_gap_upper', 'crossover_unsure',
        figure('last_gap_lower', 2), figure('last_gap_upper', 2)
    ) }}, case
        when not {{ is_infant_gap('infant_years') }} then null
        when infants_decide or status in ('not yet', 'too short')
            then {{ caveat('infant_break_moves_crossover', *size) }}
        else {{ caveat('infant_break_beside_crossover', *size) }}
    end, doubt) as caveat
from doubted
