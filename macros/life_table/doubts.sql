{#- What is doubted of each life table: a row with table_id, its first age, and a coded caveat.
    The commands and the build share it. docs/caveats.md gives the reasons for the limits. -#}
{% macro table_doubts(inputs, computed) %}

{#- How fast death rates rise with each year of adult age, and India's at age 65. #}
{%- set ageing, india_at_65 = 0.085, 0.0255 %}

with

by_age as (
    select
        computed.table_id, computed.age, computed.width, computed.mx, computed.qx, computed.ex,
        computed.lx / 100000 as surviving,
        inputs.mx as given_mx, inputs.qx as given_qx, inputs.lx as given_lx,
        inputs.ax as given_ax, inputs.ex as given_ex, inputs.deaths, inputs.exposure,
        lag(computed.mx) over ages as mx_before,
        lead(computed.mx) over ages as mx_after,
        lead(computed.ex) over ages as ex_after,
        last_value(computed.age) over (ages rows between current row and unbounded following)
            as open_age,
        -- The years of life expectancy that ride on this rate.
        computed.person_years / 100000 * (computed.ex + ex_after) / 2 as stake
    from {{ computed }} as computed
    inner join {{ inputs }} as inputs
        on computed.table_id = inputs.table_id and computed.age = inputs.age
    window ages as (partition by computed.table_id order by computed.age)
),

against_neighbours as (
    select
        *,
        case
            -- Where many children die, the second year of life is nearly half as deadly as the first.
            when
                age = 0 and width = 1
                and (mx < if(mx > 0.08, 1.5, 3) * mx_after or mx > greatest(0.1, 150 * mx_after))
                then 10 * mx_after
            when age = 1 and mx > 12 * mx_after and mx > mx_before / 5 then 3 * mx_after
            when age >= 2 and mx > 3 * greatest(mx_before, mx_after) then (mx_before + mx_after) / 2
            when age >= 10 and 3 * mx < least(mx_before, mx_after) then sqrt(mx_before * mx_after)
            when age between 5 and 35 and mx > 0.08 then 0.005
        end as expected_mx,
        case
            -- Among few people, chance alone makes such a rate.
            when abs(mx - expected_mx) * exposure < 4 * sqrt(expected_mx * exposure + 1) then null
            when mx_before is not null or age = 0 then abs(mx - expected_mx) * stake
        end as stray_years,
        width * exp({{ ageing }} * (age + width / 2 - 65)) as as_india
    from by_age
),

tables as (
    select
        table_id,
        min(age) as age,
        min(open_age) as open_age,
        arg_min(ex, age) as ex,
        arg_min_null(given_ex, age) as printed_ex,
        min(qx) filter (where age = 0 and width = 1) as q0,
        max(stray_years) as stray_years,
        arg_max(age, stray_years) as stray_age,
        {%- for name, ages in {
            'old_level': 'between 55 and 84', 'middle_level': 'between 50 and 64',
            'oldest_level': 'between 75 and 89', 'last_level': '>= open_age - 10'
        }.items() %}
        sum(mx * width) filter (where age {{ ages }}) / {{ india_at_65 }}
        / sum(as_india) filter (where age {{ ages }}) as {{ name }},
        {%- endfor %}
        {%- for start in [15, 25] %}
        -- Among few people, chance alone leaves twenty years of age without a death.
        if(
            min(age) <= {{ start }}
            and coalesce(sum(exposure) filter (where age between {{ start }} and {{ start + 19 }}), 1e9) > 30000,
            sum(mx * width) filter (where age between {{ start }} and {{ start + 19 }}), null
        ) as hazard_from_{{ start }},
        {%- endfor %}
        arg_max(ex, age) as open_ex,
        arg_max(surviving, age) as open_share,
        arg_max(mx / nullif(mx_before, 0), age) as open_rise,
        arg_max(width, age) as last_width,
        arg_max_null(given_mx, age) as open_mx,
        arg_max_null(if(given_mx is null and deaths is null, given_qx, null), age) as open_qx,
        max(given_ax) filter (where width >= 4) as widest_ax,
        sum((given_mx - deaths / nullif(exposure, 0)) * stake) as years_by_counts,
        sum((qx - given_qx) * surviving * ex_after) as years_by_qx,
        sum(surviving * width) filter (where given_lx is not null)
        - sum(given_lx * width) / nullif(arg_min_null(given_lx, age), 0) as years_by_lx
    from against_neighbours
    group by table_id
),

closed as (
    select
        tables.*,
        inputs.year_from,
        inputs.year_to,
        inputs.is_published is true as is_published,
        hash({{ population_key('inputs') }}, inputs.is_smoothed, year_to - year_from, tables.age)
            as series,
        -- The open group's ex under Gompertz's law, by an approximation to the exponential integral.
        {{ india_at_65 }} * exp({{ ageing }} * (open_age - 65)) / {{ ageing }}
        * if(open_age < 45, 1, nullif(last_level, 0)) as z,
        ln(1 + 0.56146 / z + 0.43854 / (z + 0.5)) / {{ ageing }} as usual_open_ex,
        open_share * (open_ex - usual_open_ex) as closing_years
    from tables
    inner join {{ inputs }} as inputs on tables.table_id = inputs.table_id and tables.age = inputs.age
),

steps as (
    select
        *,
        ex - lag(ex) over years as step,
        year_from - lag(year_from) over years as step_years,
        lag(year_from) over years as earlier_from,
        lead(year_from) over years is null as is_last
    from closed
    window years as (partition by series order by year_from)
),

judged as (
    select
        *,
        {{ shock_years_in('earlier_from', 'year_to') }} is not null as is_near_shock,
        median(abs(step)) filter (where not is_last) over (partition by series) as usual_step,
        {{ caveat_if('abs(closing_years) < 0.5', 'closes_early_slightly', 'open_age') }}
            as slight_closing,
        {{ caveat('closes_early', 'open_age', figure('abs(closing_years)'),
            "if(closing_years > 0, 'high', 'low')") }} as early_closing
    from steps
)

select
    table_id,
    age,
    nullif(concat_ws(
        chr(10),
        case
            when age = 0 and ex > {{ highest_possible_ex(0) }} then {{ caveat('impossible_life') }}
            when age = 0 and ex > greatest(83, 89 - 300 * coalesce(q0, 0)) or old_level < 0.17
                then {{ caveat('level_too_low') }}
            when old_level > case when year_from >= 2000 then 2.3 when year_from < 1950 then 4 else 3 end
                then {{ caveat('level_too_high', figure('old_level')) }}
        end,
        {{ caveat_if('oldest_level < 0.25 * middle_level', 'no_ageing') }},
        {{ caveat_if(
            'least(hazard_from_15, hazard_from_25) < least(0.0015, 0.004 * middle_level)', 'adults_vanish'
        ) }},
        {{ caveat_if('stray_years >= 0.5', 'stray_rate', 'stray_age', figure('stray_years')) }},
        {{ caveat_if('open_mx = 1 and open_age < 100', 'ends_as_qx') }},
        {{ caveat_if('open_qx < 0.9 and last_width >= 5 and old_level < 0.6', 'ends_as_mx') }},
        {{ caveat_if('widest_ax <= 1', 'ax_as_fraction') }},
        {{ caveat_if(
            'abs(ex - printed_ex) > 0.5 and not is_published', 'ex_disagrees', figure('printed_ex')
        ) }},
        {%- for years, columns in {
            'years_by_counts': 'deaths and population', 'years_by_qx': 'qx', 'years_by_lx': 'lx'
        }.items() %}
        {{ caveat_if(
            'abs(' ~ years ~ ') > 0.5', 'columns_disagree', "'" ~ columns ~ "'", figure('abs(' ~ years ~ ')')
        ) }},
        {%- endfor %}
        case
            when is_published then null
            when open_age < 80 then coalesce(slight_closing, early_closing)
            when last_width = 1 and open_rise < 1.25 and closing_years > 0.15
                then {{ caveat('single_age_as_open', 'open_age', figure('closing_years')) }}
            when abs(closing_years) > 0.75 and open_ex / usual_open_ex not between 0.35 and 2.5
                then {{ caveat('stray_rate', 'open_age', figure('abs(closing_years)')) }}
        end,
        {{ caveat_if(
            'is_last and abs(step) > 1.5 + 0.3 * step_years + 3 * usual_step + if(is_near_shock, 3, 0)',
            'last_year_jumps', figure('step', signed=true), figure('usual_step')
        ) }}
    ), '') as caveat
from judged

{% endmacro %}
