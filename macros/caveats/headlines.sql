{#- The lines of a coded caveat that meet a condition on `known`, their row of the seed. -#}
{% macro caveats_where(coded, condition) -%}
    (
        select string_agg(lines.line, chr(10) order by lines.place)
        from unnest(string_split({{ coded }}, chr(10))) with ordinality as lines (line, place)
        left join {{ ref('caveats') }} as known on split_part(lines.line, chr(9), 1) = known.code
        where {{ condition }}
    )
{%- endmacro %}


{#- Whether the caveat `known` bears on a measure that concerns children, adults, or (null) both. -#}
{% macro bears_on(concerns) -%}
    coalesce(known.concerns = {{ concerns }}, true)
{%- endmacro %}


{#- A coded caveat as a mart's caveat_codes have it. -#}
{% macro codes_of(coded) -%}
    replace(regexp_replace({{ coded }}, '\t[^\n]*', '', 'g'), chr(10), ',')
{%- endmacro %}


{#- A struct of a row's `warning`, and of those of its `codes` that bear on its measure. -#}
{% macro headlines(codes, concerns='null') -%}
    (
        select {
            'warning': nullif(array_to_string((
                list(headline order by rank, place) filter (where severity = 'warning' and not is_general)
            )[:2], ' '), ''),
            'codes': string_agg(code, ',' order by rank, place)
        }
        from (
            select known.*, list_position(string_split({{ codes }}, ','), known.code) as place
            from {{ ref('caveats') }} as known
            where {{ bears_on(concerns) }}
        )
        where place is not null
    )
{%- endmacro %}
