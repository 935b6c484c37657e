with

figures as (
    select
        figures.* replace (  -- noqa: RF02
            concat_ws(chr(10), spikes.caveat, figures.caveat) as caveat
        ),
        official.e0 as official_e0
    from {{ ref('int_life_expectancy') }} as figures
    left join {{ ref('int_spikes') }} as spikes using ({{ table_key() }})
    left join {{ ref('int_official_e0') }} as official
        using (area, sex, residence, dimension, subgroup, year_from, year_to)
)

{{ with_lgd_code(
    worded('figures', table_key(), without='table_id, e0_se'), table_key(), by_area=true
) }}
