{% macro life_table_methods() -%}
    {{ return(['greville', 'chiang', 'mortpak']) }}
{%- endmacro %}


{#- A var that must be one of some names, as a SQL string. -#}
{% macro choice_var(name, choices) -%}
    {%- if var(name) not in choices -%}
        {{ refuse_var(name, 'one of: ' ~ choices | join(', ')) }}
    {%- endif -%}
    '{{ var(name) }}'
{%- endmacro %}


{#- A var that lists some of these names, as a SQL list. Released, so users' models may call it. -#}
{% macro choices_var(name, choices) -%}
    {%- if var(name) is string or var(name) is not sequence or var(name) | reject('in', choices) | list -%}
        {{ refuse_var(name, 'a list of any of: ' ~ choices | join(', ')) }}
    {%- endif -%}
    cast({{ var(name) | list }} as varchar[])
{%- endmacro %}


{#- The same, or `all`, where the names are data: `choices` is a SQL list. -#}
{% macro listed_choices_var(name, choices) -%}
    {%- if var(name) == 'all' -%}
        {{ choices }}
    {%- else -%}
        {%- if var(name) is string or var(name) is not sequence -%}
            {{ refuse_var(name, 'all, or a list') }}
        {%- endif -%}
        {%- set given -%}
            cast([{% for item in var(name) %}'{{ item | replace("'", "''") }}', {% endfor %}] as varchar[])
        {%- endset -%}
        if(list_has_all({{ choices }}, {{ given }}), {{ given }}, error(
            'The var {{ name }} is "' || array_to_string({{ given }}, ', ')
            || '". Use all, or a list of any of: ' || array_to_string({{ choices }}, ', ')
        ))
    {%- endif -%}
{%- endmacro %}


{% macro whole_number_var(name, least) -%}
    {%- if var(name) is not integer or var(name) < least -%}
        {{ refuse_var(name, 'a whole number, ' ~ least ~ ' or more') }}
    {%- endif -%}
    {{ var(name) }}
{%- endmacro %}


{% macro flag_var(name) -%}
    {%- if var(name) is not boolean -%}
        {{ refuse_var(name, 'true or false') }}
    {%- endif -%}
    {{ var(name) | lower }}
{%- endmacro %}


{% macro share_var(name) -%}
    {%- if var(name) is not number or not 0 <= var(name) <= 1 -%}
        {{ refuse_var(name, 'a number from 0 to 1') }}
    {%- endif -%}
    {{ var(name) }}
{%- endmacro %}


{#- A var that lists numbers, or pairs of them, as a SQL list. -#}
{% macro numbers_var(name, pairs=false) -%}
    {%- set items = var(name) if var(name) is sequence and var(name) is not string else [none] -%}
    {%- for item in items -%}
        {%- set is_pair = item is sequence and item | length == 2 and item | select('number') | list == item -%}
        {%- if pairs and not (is_pair and item[0] < item[1]) -%}
            {{ refuse_var(name, 'a list of earlier and later years, like [[2000, 2015]]') }}
        {%- elif not pairs and not (item is integer and item > 0) -%}
            {{ refuse_var(name, 'a list of whole numbers above 0, like [1, 5]') }}
        {%- endif -%}
    {%- endfor -%}
    cast({{ items | list }} as {{ 'double[][]' if pairs else 'integer[]' }})
{%- endmacro %}


{% macro social_dimensions() -%}
    {{ return(['caste', 'religion', 'wealth', 'region']) }}
{%- endmacro %}


{#- Each dimension alone, and the var's crossings, as lists of columns. -#}
{% macro survey_groupings() -%}
    {%- set known = social_dimensions() -%}
    {%- set groupings = known | batch(1) | list -%}
    {%- set given = var('crossings') -%}
    {%- for crossing in (given if given is sequence else [none]) -%}
        {%- if crossing is string or crossing is not sequence or crossing | reject('in', known) | list -%}
            {{ refuse_var('crossings', 'lists like [[caste, wealth]], of: ' ~ known | join(', ')) }}
        {%- endif -%}
        {%- set columns = known | select('in', crossing) | list -%}
        {%- do groupings.append(columns) if columns and columns not in groupings -%}
    {%- endfor -%}
    {{ return(groupings) }}
{%- endmacro %}


{#- A var that maps names to names, as a SQL map in lower case. -#}
{% macro names_var(name) -%}
    {%- if var(name) is not mapping -%}
        {{ refuse_var(name, 'a mapping, like {caste: Others}') }}
    {%- endif -%}
    cast(map {
        {%- for key, value in var(name).items() -%}
            '{{ key | lower | replace("'", "''") }}': '{{ value | lower | replace("'", "''") }}',
        {%- endfor -%}
    } as map(varchar, varchar))
{%- endmacro %}


{% macro refuse_var(name, wanted) -%}
    {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' is "' ~ var(name) ~ '". Use ' ~ wanted) }}
{%- endmacro %}


{#- The years of the var shock_years that lie in a span, like "2020 and 2021", or null. -#}
{% macro shock_years_in(first_year, last_year) -%}
    nullif(array_to_string(list_sort(list_filter(
        {{ numbers_var('shock_years') }}, lambda shock: shock between {{ first_year }} and {{ last_year }}
    )), ' and '), '')
{%- endmacro %}


{% macro is_cohort_rule() -%}
    {{ choice_var('child_mortality_rule', ['person-time', 'cohort']) }} = 'cohort'
{%- endmacro %}


{% macro current_year() -%}
    {{ run_started_at.year if var('current_year') is none else whole_number_var('current_year', 1900) }}
{%- endmacro %}
