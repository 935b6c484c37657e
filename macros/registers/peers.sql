{#-
    Judges each area's deaths against those of the others of its state and period, at its own ages.
    The rows have `state`, and `exposure` is what the register covers. One row per table_id:

    times_usual:  its deaths over the middle area's, if it is far from the rest. Otherwise null
    strays:       the names of those that are
    spread:       the standard deviation of the others' log rates, if that is past belief

    docs/registers.md gives the reasons for the limits.
-#}
{% macro areas_against_the_rest(rows) %}
{#- Mortality differs between sound districts by about 0.1, and registration by as much again. #}
{%- set usual_spread, weight_of_the_usual = 0.14, 6 %}
{%- set peers = 'source, state, sex, residence, dimension, subgroup, year_from, year_to' %}

with

cells as (
    select
        *,
        exposure * {{ exact_sum('deaths', 'over cell') }} / nullif({{ exact_sum('exposure', 'over cell') }}, 0)
            as expected
    from {{ rows }}
    where area is distinct from state
    window cell as (partition by {{ peers }}, age, width)
),

levels as (
    select
        table_id,
        area,
        dense_rank() over (order by {{ peers }}) as peers_id,
        sum(deaths order by age) as found,
        coalesce(sum(expected order by age), 0) + 0.5 as implied,
        ln((found + 0.5) / implied) as level
    from cells
    group by table_id, area, {{ peers }}
),

centred as (
    select
        *,
        count(*) over peers as areas,
        level - median(level) over peers as off,
        1 / (implied * exp(median(level) over peers)) as chance_variance
    from levels
    window peers as (partition by peers_id)
),

-- 1.48 times the median distance is a standard deviation that the far ones do not move. Among few
-- areas it is unsure, and so is shrunk toward the usual one.
judged as (
    select
        *,
        (areas * power(1.48 * median(abs(off)) over (partition by peers_id), 2)
            + {{ weight_of_the_usual * usual_spread ** 2 }}) / (areas + {{ weight_of_the_usual }}) as variance,
        areas > 2 and abs(off) > greatest(ln(1.3), 2.25 * sqrt(variance + chance_variance), 3 * sqrt(chance_variance))
        or found = 0 and implied > 10 as is_stray
    from centred
),

the_rest as (
    select
        peers_id,
        string_agg(area, ', ' order by area) filter (where is_stray) as strays,
        count(*) filter (where not is_stray) - 1 as freedom,
        var_samp(level order by area) filter (where not is_stray)
        - avg(chance_variance order by area) filter (where not is_stray) as true_variance,
        var_samp(level order by area) filter (where not is_stray) / (
            {{ usual_spread ** 2 }} + avg(chance_variance order by area) filter (where not is_stray)
        ) as times_variance
    from judged
    group by peers_id
)

select
    table_id,
    case when is_stray then if(found = 0, 0, exp(off)) end as times_usual,
    strays,
    case
        -- The second is the 99th percentile of chi-squared over its degrees, after Wilson and Hilferty.
        when true_variance > 0.25 * 0.25
            and times_variance > power(1 - 2 / (9 * freedom) + 2.33 * sqrt(2 / (9 * freedom)), 3)
            then sqrt(true_variance)
    end as spread
from judged
inner join the_rest using (peers_id)

{% endmacro %}


{#- What to say of a table with those columns. -#}
{% macro caveats_among_areas() -%}
    {{ caveat_if('times_usual > 1', 'registers_for_neighbours', figure('times_usual')) }},
    {{ caveat_if('times_usual < 1', 'registers_few', figure('times_usual')) }},
    {{ caveat('areas_differ', figure('100 * spread', 0)) }}
{%- endmacro %}


{#- An aggregate over a table's fitted rates: why it gets no figure, as a coded caveat, or null. -#}
{% macro reason_to_withhold() -%}
    case
        when min(times_usual) < 0.25 then {{ caveat('too_few_deaths', figure('100 * min(times_usual)', 0)) }}
        when max(mx) filter (where age < 60) > 1 then {{ caveat('too_many_deaths') }}
    end
{%- endmacro %}
