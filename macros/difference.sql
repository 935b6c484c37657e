{#- The body of the table function `difference`. Its parameters share their names with columns, so
    every column is qualified. -#}
{% macro asked_difference(estimates, places, measures, samples) %}
with

figures as materialized ({{ with_shared_errors(estimates, places, measures, samples) }}),

asked (side, their_place, their_measure, their_sex, their_residence, their_period) as materialized (
    {%- for side in ['a', 'b'] %}
    select
        '{{ side }}',
        {{ known_place('place_' ~ side, places) }},
        {{ one_of('measure', 'measure', '(select list(m.measure order by m.measure) from ' ~ measures ~ ' as m)') }},
        {%- for name, choices in [('sex', ['total', 'male', 'female']), ('residence', ['total', 'rural', 'urban'])] %}
        {{ one_of(name, name if side == 'a' else 'coalesce(' ~ name ~ '_b, ' ~ name ~ ')', choices) }},
        {%- endfor %}
        cast({{ 'period' if side == 'a' else 'coalesce(period_b::varchar, period::varchar)' }} as varchar)
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

found as materialized (
    select asked.side, figures.*
    from asked
    left join figures
        on (asked.their_place, asked.their_measure, asked.their_sex, asked.their_residence)
            = (figures.place, figures.measure, figures.sex, figures.residence)
    qualify case
        when bool_or(figures.period = coalesce(asked.their_period, figures.period)) over (partition by asked.side)
            then figures.period = coalesce(asked.their_period, figures.period)
        else error(
            printf(
                '%s has no %s for sex %s and residence %s',
                asked.their_place, asked.their_measure, asked.their_sex, asked.their_residence
            ) || coalesce(
                ' in ' || asked.their_period || '. Its periods run from '
                || min(figures.period) over (partition by asked.side) || ' to '
                || max(figures.period) over (partition by asked.side), ''
            ) || '.'
        )
    end
),

-- With no period asked for, the latest that both have, or that comes nearest to that.
pair as (
    select
        a.place as first_place,
        a.period as first_period,
        a.value as value_a,
        b.place as second_place,
        b.period as second_period,
        b.value as value_b,
        a.measure as their_measure,
        a.unit,
        a.value - b.value as value,
        {{ error_of_difference('a', 'b') }} as se,
        {{ both_warnings('a.place', 'a.warning', 'b.place', 'b.warning') }} as warning
    from found as a
    inner join found as b on a.side = 'a' and b.side = 'b'
    where case
        when (a.kind = 'country') = (b.kind = 'country') then true
        else error('The UN''s figures run above India''s official ones. Compare a country with India (UN).')
    end
    order by
        case when period_b is null then least(a.year_to, b.year_to) else a.year_to end desc,
        abs(a.year_to - b.year_to), a.year_from desc, b.year_from desc
    limit 1
)

select
    pair.first_place as place_a,
    pair.first_period as period_a,
    pair.value_a,
    pair.second_place as place_b,
    pair.second_period as period_b,
    pair.value_b,
    pair.their_measure as measure,
    pair.unit,
    round(pair.value, 9) as value,
    pair.se,
    pair.value - {{ z95() }} * pair.se as value_lower,
    pair.value + {{ z95() }} * pair.se as value_upper,
    case when pair.value = 0 and pair.se = 0 then 1 else 2 * {{ normal_tail('abs(pair.value / pair.se)') }} end as p_value,
    pair.warning
from pair
{% endmacro %}


{#- For a table function: the place of that name, in any letter case, or an error with near ones. -#}
{% macro known_place(name, places) -%}
    {%- set typed = 'lower(trim(cast(' ~ name ~ ' as varchar)))' -%}
    (
        select coalesce(
            max(p.place) filter (where lower(p.place) = {{ typed }}),
            error(concat(
                'There is no place named ''', {{ name }}, '''. ',
                coalesce('Did you mean ' || array_to_string((
                    list(p.place order by p.slips, p.place) filter (where p.slips <= length({{ typed }}) / 3)
                )[:4], ' or ') || '?', 'The table places lists them.')
            ))
        )
        from (
            select names.place, min(damerau_levenshtein(names.spelling, {{ typed }})) as slips
            from (
                select listed.place, unnest(string_split(
                    lower(concat_ws(', ', listed.place, listed.district, listed.other_names)), ', '
                )) as spelling
                from {{ places }} as listed
            ) as names
            group by names.place
        ) as p
    )
{%- endmacro %}


{#- Two figures' warnings, each under its place's name if they are of two places. -#}
{% macro both_warnings(place, warning, other_place, other_warning) -%}
    nullif(case
        when {{ place }} = {{ other_place }} then concat_ws(' ', {{ warning }}, nullif({{ other_warning }}, {{ warning }}))
        else concat_ws(' ', {{ place }} || ': ' || {{ warning }}, {{ other_place }} || ': ' || {{ other_warning }})
    end, '')
{%- endmacro %}


{#- A relation with no database's name, so that a function works in a file of any name. -#}
{% macro in_this_file(relation) -%}
    {{ relation.schema }}.{{ relation.identifier }}
{%- endmacro %}


{% macro one_of(name, value, choices) -%}
    case
        when list_contains({{ choices }}, lower({{ value }})) then lower({{ value }})
        else error(concat('{{ name }} must be one of ', array_to_string({{ choices }}, ', '), ', not ''', {{ value }}, '''.'))
    end
{%- endmacro %}
