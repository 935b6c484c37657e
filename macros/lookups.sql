{#- The seed of caveats. `inline` copies it into the query, for a table function that must work in a
    database attached under any name. Released, so users' models may ask for that. The commands
    have their own, in base/macros.py. -#}
{% macro caveat_table(inline=false) -%}
    {%- set seed = ref('caveats') -%}
    {%- if inline and execute and load_relation(seed) -%}
        (from (values
        {%- for row in run_query('select code, severity, text from ' ~ seed) %}
            ({% for value in row %}'{{ value | replace("'", "''") }}'{{ ', ' if not loop.last }}{% endfor %}),
        {%- endfor %}
        ) as seed (code, severity, text))
    {%- else -%}
        {{ seed }}
    {%- endif -%}
{%- endmacro %}


{#- The bundled sources that have a role, for `source in`. -#}
{% macro bundled_with_role(role) -%}
    (
        select declared.source from {{ ref('stg_lookups__citations') }} as declared
        where declared.role = '{{ role }}'
    )
{%- endmacro %}


{#- The roles of the Registrar General's own tables by age, for `role in`. -#}
{% macro srs_roles() -%}
    ('official', 'official_rates')
{%- endmacro %}


{#- An aggregate: a mean of SRS's rates is still SRS's rates. -#}
{% macro pooled_role() -%}
    if(bool_and(role is not distinct from 'official_rates'), 'official_rates', null)
{%- endmacro %}


{#- A seed, for the macros that the commands also render. base/macros.py stands in for this. -#}
{% macro seed(name) -%}
    {{ ref(name) }}
{%- endmacro %}


{#- A mart's rows, with the code of the district that each names, in `area` or in `state` and
    `district`. -#}
{% macro with_lgd_code(rows, order_by, by_area=false) %}
select * from (
    select given.*, named.lgd_code
    from ({{ rows }}) as given
    left join {{ ref('district_names') }} as named
        on {% if by_area -%}
            given.area = named.area
        {%- else -%}
            given.district = named.district and given.state is not distinct from named.state
        {%- endif %}
)
order by {{ order_by }}
{% endmacro %}
