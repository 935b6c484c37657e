with

figures as (
    select
        figures.* replace (  -- noqa: RF02
            concat_ws(chr(10), spikes.caveat, figures.caveat) as caveat
        )
    from {{ ref('int_life_expectancy') }} as figures
    left join {{ ref('int_spikes') }} as spikes using ({{ table_key() }})
)

{{ with_lgd_code(worded('figures', table_key(), without='table_id'), table_key(), by_area=true) }}
