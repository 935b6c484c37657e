{#- All that differs between DuckDB and Spark. The models themselves are the same on both. -#}

{% macro person_records() -%}
    {{ return(adapter.dispatch('person_records')()) }}
{%- endmacro %}

{% macro default__person_records() -%}
    {{ source('private', 'records') }}
{%- endmacro %}

{#- The first ref puts the check of the records ahead of whatever reads them. -#}
{% macro spark__person_records() -%}
    {%- do ref('record_faults') -%}
    {{ ref('stg_spark__records') }}
{%- endmacro %}


{#- The records' life tables, by key and age. Released, so users' models may call it. -#}
{% macro record_life_tables() -%}
    {{ ref('int_record_life_tables') }}
{%- endmacro %}


{#- What to call each survey's areas together. -#}
{% macro survey_names() -%}
    {{ return(adapter.dispatch('survey_names')()) }}
{%- endmacro %}

{% macro default__survey_names() -%}
    select source, survey, whole, caveat, partial_areas from {{ source('imports', 'surveys') }}
{%- endmacro %}

{% macro spark__survey_names() -%}
    select
        source,
        survey,
        if(count(distinct area) > 1, '{{ var('spark_whole') | replace('\\', '\\\\') | replace("'", "\\'") }}', null) as whole,
        cast(null as string) as caveat,
        cast(null as string) as partial_areas
    from {{ person_records() }}
    group by source, survey
{%- endmacro %}


{% macro spark_parquet(path) -%}
    parquet.`{{ path | replace('`', '``') }}`
{%- endmacro %}


{#- dbt-spark puts a seed's text between quotation marks as it is, so an apostrophe would end it. -#}
{% macro spark__load_csv_rows(model, agate_table) -%}
    {%- set types = model.config.get('column_types', {}) -%}
    {%- set sql -%}
        insert into {{ this.render() }} values
        {%- for row in agate_table.rows %} (
            {%- for name in agate_table.column_names -%}
                {%- set text = row[name] | string | replace('\\', '\\\\') | replace("'", "\\'") -%}
                cast({{ 'null' if row[name] is none else "'" ~ text ~ "'" }}
                    as {{ types.get(name) or adapter.convert_type(agate_table, loop.index0) }})
                {{- ', ' if not loop.last }}
            {%- endfor -%}
        ){{ ',' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- do adapter.add_query(sql, abridge_sql_log=true) -%}
    {{ return(sql) }}
{%- endmacro %}
