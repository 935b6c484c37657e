{#- A relation's rows, with its coded `caveat` in words, and then caveat_codes and caveat_warnings.

    order_by: how to sort them.
    without:  columns to drop after that.
    inline:   whether to copy the seed into the query, which then needs no table. -#}
{% macro worded(relation, order_by, without=none, inline=false) %}
select
    * exclude (caveat_words{{ ', ' ~ without if without }}) replace (caveat_words.text as caveat),
    caveat_words.codes as caveat_codes,
    caveat_words.warnings as caveat_warnings
from (
    select *, {{ caveat_words('coded.caveat', inline) }} as caveat_words
    from {{ relation }} as coded
)
order by {{ order_by }}
{% endmacro %}


{#- Warnings come first. A line that is no code is a user's own, from their own model, and stays. -#}
{% macro caveat_words(coded, inline=false) -%}
    {%- set order = "order by severity = 'note', place" -%}
    (
        select {
            'text': string_agg(words, ' ' {{ order }}),
            'warnings': string_agg(words, ' ' {{ order }}) filter (where severity = 'warning'),
            'codes': string_agg(code, ',' {{ order }}) filter (where is_first)
        }
        from (
            select
                lines.place,
                known.code,
                coalesce(known.severity, 'warning') as severity,
                coalesce(format(
                    known.text,
                    {%- for position in [2, 3, 4] %}
                    split_part(lines.line, chr(9), {{ position }}){{ ',' if not loop.last }}
                    {%- endfor %}
                ), lines.line) as words,
                lines.place = min(lines.place) over (partition by known.code) as is_first
            from unnest(string_split({{ coded }}, chr(10))) with ordinality as lines (line, place)
            left join {{ caveat_table(inline) }} as known
                on split_part(lines.line, chr(9), 1) = known.code
            where lines.line != ''
            qualify lines.place = min(lines.place) over (partition by lines.line)
        )
    )
{%- endmacro %}


{% macro caveat_text(coded) -%}
    {{ caveat_words(coded) }}.text
{%- endmacro %}


{#- The same for one code that takes no values, on either engine. -#}
{% macro plain_caveat_text(code) -%}
    (select max(known.text) from {{ caveat_table() }} as known where known.code = {{ code }})
{%- endmacro %}


{% macro caveat_columns() -%}
    caveat caveat_codes caveat_warnings
{%- endmacro %}
