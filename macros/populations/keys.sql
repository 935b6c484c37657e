{% macro population_key(relation=none) -%}
    {%- for column in ['source', 'area', 'sex', 'residence', 'dimension', 'subgroup'] -%}
        {{ relation ~ '.' if relation }}{{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{% macro table_key(relation=none) -%}
    {%- set prefix = relation ~ '.' if relation else '' -%}
    {{ population_key(relation) }}, {{ prefix }}year_from, {{ prefix }}year_to
{%- endmacro %}


{#- What tells one row of a life table from the others of its source. -#}
{% macro row_key_within_source() -%}
    {{ table_key() | replace('source, ', '') }}, age
{%- endmacro %}


{#- Like "Punjab, female, 2012-2016", leaving out whatever is the whole population. -#}
{% macro table_label() -%}
    concat_ws(
        ', ', {{ people_label() }}, nullif(subgroup, 'all'),
        nullif(concat_ws('-', year_from, nullif(year_to, year_from)), '')
    )
{%- endmacro %}


{% macro people_label() -%}
    concat_ws(', ', area, nullif(sex, 'total'), nullif(residence, 'total'))
{%- endmacro %}


{#- 1 July of a year, or 1 January of the next for one that ends in a half. BI tools need a date. -#}
{% macro date_of(year) -%}
    cast(make_date(1900, 7, 1) + to_months(cast(round(12 * ({{ year }} - 1900)) as integer)) as date)
{%- endmacro %}


{#- Whether the var names this row's subgroup. A crossing's reference is the crossing of the references. -#}
{% macro is_reference_group() -%}
    (array_to_string(list_transform(
        string_split(dimension, ' x '), lambda part: {{ names_var('reference_groups') }}[part]
    ), ' x ') = lower(subgroup))
{%- endmacro %}
