{#- As name_key, and without the word "district". -#}
{% macro district_key(name) -%}
    {{ name_key("regexp_replace(" ~ name ~ ", '(?i)^dist(rict|t)?\\W+|\\W+dist(rict|t)?\\W*$', '', 'g')") }}
{%- endmacro %}


{#- One part of an area that is written like "Gaya (Bihar)": `district` or `state`. -#}
{% macro part_of_area(area, part) -%}
    nullif(regexp_extract({{ area }}, '^(.*?) ?\(([^()]*)\)$', {{ 1 if part == 'district' else 2 }}), '')
{%- endmacro %}


{#- The districts that each state and district of `rows` may mean. It is the one place where a name
    is matched, for the build, the readers and the maps. The state may be null.

    It gives state, district, lgd_code, todays_state, todays_name, is_respelt and `matches`. A name
    is found only if `matches` is 1. -#}
{% macro district_matches(rows) %}

with

asked as (
    select distinct state, district, {{ district_key('name') }} as name_key, name != district as is_cut
    -- A second name in brackets may be unknown to us.
    from {{ rows }}, unnest([district, regexp_replace(district, '\s*\(.*', '')]) as names (name)
),

known as (
    select distinct lgd_code, state, former_state, district, {{ district_key('name') }} as name_key
    from {{ seed('district_list') }},
        unnest(string_split(concat_ws(', ', district, other_names), ', ')) as names (name)
),

in_states as (
    select *, state as listed_under from known
    union all
    select *, former_state from known where former_state is not null
),

candidates as (
    select asked.*, own.lgd_code, own.state as todays_state, own.district as todays_name,
        if(asked.name_key = own.name_key, 0, damerau_levenshtein(asked.name_key, own.name_key)) as slips
    from asked
    inner join in_states as own
        -- With the same start, so that no East is taken for a West.
        on asked.state = own.listed_under and left(asked.name_key, 1) = left(own.name_key, 1)
    where
        slips <= least(length(own.name_key) // 6, 2)
        and (slips = 0 or not regexp_matches(asked.name_key, '\d'))
    union all
    select asked.*, known.lgd_code, known.state, known.district, 0
    from asked
    inner join known using (name_key)
    -- A point of the compass could be anywhere.
    where asked.state is null and not is_cut and not regexp_full_match(name_key, '(north|south|east|west|central)+')
),

nearest as (
    select distinct * from candidates
    qualify rank() over (partition by state, district order by is_cut, slips, state != todays_state) = 1
)

select
    state, district, lgd_code::integer as lgd_code, todays_state, todays_name, is_cut or slips > 0 as is_respelt,
    count(*) over (partition by state, district) as matches
from nearest

{% endmacro %}
