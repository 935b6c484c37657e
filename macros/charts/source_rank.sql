{#- A source's place in a chart's menu. The query has `is_default`, and marts.sources as `sources`. -#}
{% macro source_rank(points) -%}
    cast(dense_rank() over (
        partition by chart
        order by not is_default, sources.origin, sources.priority, {{ points }}.source
    ) as integer)
{%- endmacro %}


{#- A source that comes or goes moves those after it, whose rows a build has kept. -#}
{% macro rank_kept_sources_again(sources) -%}
    {%- if kept_sources() %}
        update {{ this }} as points set source_rank = ranked.source_rank
        from (
            select chart, source, {{ source_rank('charted') }} as source_rank
            from (select distinct chart, source, is_default from {{ this }}) as charted
            left join {{ sources }} as sources using (source)
        ) as ranked
        where
            points.chart = ranked.chart and points.source = ranked.source
            and points.source_rank != ranked.source_rank
    {%- endif %}
{%- endmacro %}
