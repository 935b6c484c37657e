with

area_names as (select * from {{ ref('int_area_names') }}),

official as (
    select
        * exclude (is_suspect),
        if(is_suspect, 'suspect', null) as flag
    from {{ ref('stg_srs__life_expectancy') }}
),

studies as (
    select
        * exclude (wealth_fifth, e0),
        {{ bundled("'asaria2019'") }} as source,
        if(wealth_fifth = 'all', 'all', 'wealth') as dimension,
        wealth_fifth as subgroup,
        'e0' as item,
        e0 as ex,
        'seeds/papers/asaria2019_e0_by_wealth.csv' as file
    from {{ ref('asaria2019_e0_by_wealth') }}
),

districts as (
    select
        source,
        state as area,
        'total' as sex,
        'total' as residence,
        year as year_from,
        year as year_to,
        district || ', Table ' || paper_table as item,
        q0 as qx,
        file
    from {{ ref('stg_ahs__district_infant_mortality') }}
    union all by name
    select
        * exclude (state, district, q0, q5),
        state as area,
        district || unnest([', q0', ', q5']) as item,
        unnest([q0, q5]) as qx
    from {{ ref('stg_ahs__district_mortality') }}
),

papers as (
    select
        *,
        'total' as residence
    from {{ ref('stg_papers__indicators') }}
),

every_source as (
    select * from official
    union all by name
    select * from studies
    union all by name
    select * from districts
    union all by name
    select * from papers
    {%- for model in [
        'stg_srs__vital_rates', 'stg_nfhs__child_mortality', 'stg_crs__registration',
        'stg_projections__populations'
    ] %}
        union all by name
        select * from {{ ref(model) }}
    {%- endfor %}
),

-- Where two files give the same figure, one is kept. If they differ, the gate finds a duplicate.
distinct_figures as (
    select * from every_source
    qualify file = min(file) over (
        partition by {{ table_key() }}, item, ex, qx, value
    )
)

select
    figures.source,
    coalesce(area_names.area, figures.area) as area,
    figures.sex,
    figures.residence,
    coalesce(figures.dimension, 'all') as dimension,
    coalesce(figures.subgroup, 'all') as subgroup,
    figures.year_from,
    figures.year_to,
    figures.item,
    figures.ex,
    figures.qx,
    figures.value,
    figures.flag,
    figures.file,
    area_names.area is not null as is_known_area,
    {{ is_valid_period('figures') }} as is_valid_period,
    figures.sex is not null and figures.residence is not null
    and (
        isfinite(coalesce(figures.ex, figures.qx, figures.value)) or figures.flag = 'suppressed'
    ) is true as is_complete
from distinct_figures as figures
left join area_names on {{ name_key('figures.area') }} = area_names.name_key
