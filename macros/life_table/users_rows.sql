{% macro users_rows(relation) %}

{%- set keys = [
    'source', 'area', 'sex', 'residence', 'dimension', 'subgroup', 'year_from', 'year_to', 'year'
] %}
{#- Columns that describe an age group, and so never tell one table from another. #}
{%- set by_age = jeevan.life_table_results().split() + jeevan.caveat_columns().split()[1:] + [
    'age', 'age_group', 'deaths', 'exposure', 'population', '_row'
] %}
{%- set labels = "*columns(lambda name: lower(name) not in " ~ by_age ~ ")" %}

with

-- Every column that the user's table leaves out becomes null.
padded as (
    select * from {{ relation }}
    union all by name
    select {% for column in keys + by_age %}null as {{ column }}{{ ', ' if not loop.last }}{% endfor %}
    where false
),

typed as (
    select
        _row,
        -- Beside deaths, `population` is the exposure. Otherwise it is a name like any other.
        case when deaths is null then population end as population_name,
        hash({{ keys | join(', ') }}) as standard_key,
        hash({{ labels }}, population_name) as full_key,
        nullif(concat_ws(', ', {{ labels }}, population_name), '') as place,
        case lower(trim(coalesce(sex::varchar, 'total')))
            when 'm' then 'male'
            when 'f' then 'female'
            when 'both' then 'total'
            when 'persons' then 'total'
            else lower(trim(coalesce(sex::varchar, 'total')))
        end as sex,
        age as given_age,
        case when try_cast(age as double) % 1 = 0 then try_cast(age as integer) end as age,
        width::integer as width,
        {%- for column in jeevan.life_table_measures().split() if column != 'exposure' %}
        {{ column }}::double as {{ column }},
        {%- endfor %}
        coalesce(exposure::double, case when deaths is not null then population::double end)
            as exposure
    from padded
),

-- The standard key names a table. If ages still repeat, the user's other columns join it.
key_choice as (
    select count(*) = count(distinct (standard_key, given_age)) as is_standard from typed
)

select
    typed.*,
    case when is_standard then standard_key else full_key end as table_id
from typed
cross join key_choice

{% endmacro %}


{% macro life_table_results() -%}
    width mx ax qx lx dx person_years person_years_above ex ex_lower ex_upper caveat
{%- endmacro %}


{#- Stops the query at a row of users_rows, saying where and why. -#}
{% macro refuse_row(cause, rows=none) -%}
    {%- set of = rows ~ '.' if rows else '' -%}
    error(concat(
        'life_table: ', {{ of }}place || ', ', 'age ', coalesce({{ of }}given_age::varchar, 'missing'), ': ',
        {{ cause }}
    ))
{%- endmacro %}
