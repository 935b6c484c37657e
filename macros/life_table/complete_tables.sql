{#- The columns of marts.complete_life_tables.

    abridged: the columns of marts.life_tables, with table_id. The caveat may be coded.
    rates:    table_id, age, mx and ax, for each single year. -#}
{% macro completed_life_tables(abridged, rates) %}

with

single_years as (
    select
        table_id, age, mx, ax, 'greville' as method_name, 'total' as sex,
        {{ null_measures(but='mx ax') }}
    from {{ rates }}
),

computed as ({{ life_table_from('single_years', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }})

{%- set completed %}
select
    computed.table_id,
    {{ table_key('groups') }},
    groups.year,
    computed.* exclude (table_id, ex_lower, ex_upper, ex_se, caveat),
    -- The counts are by age group, so a single year has the margin of its group's start.
    {%- for side in ['lower', 'upper'] %}
    if(
        groups.width is null and computed.age > groups.age,
        null,
        computed.ex + groups.ex_{{ side }} - groups.ex
    ) as ex_{{ side }},
    {%- endfor %}
    if(computed.age = groups.age, groups.published_ex, null) as published_ex,
    concat_ws(chr(10), groups.caveat, {{ caveat_if(
        'groups.width is null and groups.age < 110', 'curve_above_open_age', 'groups.age'
    ) }}, if(groups.width is null, {{ flat_tail('oldest.qx') }}, null)) as caveat,
    groups.method,
    groups.is_smoothed,
    groups.is_derived,
    groups.aggregation,
    groups.spans_boundary_change,
    groups.boundary_note,
    groups.date,
    groups.width is null and groups.age < 110 as is_extrapolated
from computed
asof inner join {{ abridged }} as groups
    on computed.table_id = groups.table_id and computed.age >= groups.age
left join computed as oldest on computed.table_id = oldest.table_id and oldest.age = 100
{%- endset %}

{{ worded('(' ~ completed ~ ')', 'table_id, age', without='table_id') }}

{% endmacro %}


{#- A caveat for a table of single years. Where ages are well recorded, over 30% die at 100. -#}
{% macro flat_tail(q100) -%}
    {{ caveat_if(q100 ~ ' < 0.25', 'flat_tail', figure(q100, 2)) }}
{%- endmacro %}


{#- How unequal lifespans are, for each table of single years. `key` names its columns. -#}
{% macro inequality_measures(tables, key) %}

with

by_age as (
    select
        *,
        lx / 100000 as alive,
        dx / 100000 as dying,
        first_value(ex) over ages as e0,
        lead(ex) over ages as next_ex,
        lag(dx) over ages as dx_before,
        lead(dx) over ages as dx_after,
        age >= 10 and lead(width) over ages = 1 and dx > dx_before and dx >= dx_after as is_peak
    from {{ tables }}
    window ages as (partition by {{ key }} order by age)
)

-- Deaths are spread evenly within a year, and fall off exponentially in the open group.
select
    {{ key }},
    min(e0) as e0,
    sqrt(sum(
        dying * (power(age + ax - e0, 2) + if(width is null, ex * ex, 1 / 12)) order by age
    )) as standard_deviation,
    1 - sum(
        if(width is null, alive * alive * ex / 2, power(person_years / 100000, 2) + dying * dying / 12)
        order by age
    ) / min(e0) as gini,
    sum(dying * if(width is null, ex, ex + ax * (next_ex - ex)) order by age) as e_dagger,
    min(age + ln(2 * alive) * if(width is null, ex, -1 / ln(nullif(1 - qx, 0))))
        filter (where alive >= 0.5 and alive - dying < 0.5) as median_age,
    -- Kannisto's mode: the peak of a parabola through the three highest years.
    coalesce(
        arg_max(age + (dx - dx_before) / (2 * dx - dx_before - dx_after), dx) filter (where is_peak),
        0
    ) as modal_age
from by_age
group by {{ key }}
having min(age) = 0

{% endmacro %}
