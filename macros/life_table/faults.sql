{% macro with_life_table_faults(rows) %}

with

neighbours as (
    select
        *,
        last_value(age) over whole_table is null as lacks_an_age,
        case
            when count(mx) over whole_table > 0 then 'rate'
            when count(qx) over whole_table > 0 then 'qx'
        end as usual_measure,
        lag(age) over by_age as previous_age,
        lag(lx) over by_age as previous_lx,
        lead(lx) over by_age as next_lx,
        lead(age) over by_age - age as step,
        age - lag(age) over by_age as previous_step,
        coalesce(mx, deaths / nullif(exposure, 0)) as rate
    from {{ rows }}
    window
        by_age as (partition by table_id order by age),
        -- In the same order, so that one sort serves both.
        whole_table as (by_age rows between unbounded preceding and unbounded following)
)

select
    *,
    case
        when age is null or age not between 0 and 130
            then 'age must be a whole number from 0 to 130, the start of the group'
        when sex is null or sex not in ('total', 'male', 'female')
            then 'sex must be total, male or female'
        {%- for column in jeevan.life_table_measures().split() %}
        when {{ column }} < 0 then '{{ column }} is negative'
        when {{ column }} > 1e300 then '{{ column }} is not a finite number'
        {%- endfor %}

        when lacks_an_age then null
        when age = previous_age or step = 0 then 'this age appears more than once in one table'
        when previous_age is null and age = 1
            then 'the table must start at age 0, or at 2 or above for a table without infants'
        when previous_age is null and step is null then 'the table has only one age group'
        when step is null and width is not null
            then 'the last group must be open, like 85+. Are rows missing after it?'
        when step > width then 'there is a gap in age: the next group starts at ' || (age + step)
        when step < width then 'ages overlap: the next group starts at ' || (age + step)
        -- Without widths, a missing row looks like a wide group. Only the usual layouts are safe.
        when width is null and (step < previous_step or not (step in (1, 5) or age = 1 and step = 4))
            then
                'the next group starts at ' || (age + step) || ', so there may be a gap in age. '
                || 'If the groups are meant that way, give each its width'
        when age = 0 and step not in (1, 5) and ax is null
            then 'the first group must be age 0 or ages 0-4, unless ax is given'

        when deaths > 0 and exposure = 0 then 'there are deaths but no exposure'
        when rate > 10 or rate > 1 and age < 60
            then 'a death rate of ' || round(rate, 2) || ' per person is not credible. Is it per 1,000?'
        when rate is null and qx > 1 then 'qx is above 1. Is it per 1,000?'
        when lx > previous_lx and rate is null then 'lx rises with age'
        when step is null then null

        when rate is null and qx is null and exposure = 0
            then 'there is no exposure, so the rate is unknown'
        when rate is null and qx is null and (lx is null or next_lx is null)
            then coalesce(
                'this ' || usual_measure || ' is missing. Every age below the oldest needs one',
                'there is no mx, deaths and exposure, qx, or lx at this age and the next'
            )
        when rate is null and (qx = 1 or qx is null and (lx = 0 or next_lx = 0))
            then 'nobody survives this group. Make it the open group, by removing later ages'
        when ax = 0 or ax >= step then 'ax must lie between 0 and the width of the group'
        when ax * rate >= 1 then 'ax times mx is 1 or more, which leaves no survivors'
    end as fault
from neighbours

{% endmacro %}


{% macro life_table_measures() -%}
    mx deaths exposure qx lx person_years ax ex
{%- endmacro %}


{#- The life table's input columns that some rows lack. -#}
{% macro null_measures(but) -%}
    {%- for column in jeevan.life_table_measures().split() if column not in but.split() -%}
        cast(null as double) as {{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{% macro unclosed_table_fault() -%}
    'the open group has no rate above zero, and none can be extrapolated from the 30 years '
    || 'before it. Give its rate, or merge it with the group below'
{%- endmacro %}
