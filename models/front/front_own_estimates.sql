-- noqa: disable=AM07
{%- set key = 'import_name, place, sex, residence, dimension, subgroup, year_from, year_to' %}

with

imports as (select distinct source from {{ ref('stg_imports__files') }}),

-- An import's twin has its corrected tables, unless another import has taken that name.
sources as (
    select
        source,
        source as import_name
    from imports
    union all
    select
        source || '_calibrated' as source,
        source as import_name
    from imports
    where source || '_calibrated' not in (select named.source from imports as named)
),

tables as (
    select
        {{ table_key() }},
        if(min(method) = 'published', 'official', 'computed') as basis,
        {{ headline_figures() }},
        min(ex_lower) filter (where age = 60) as e60_lower,
        min(ex_upper) filter (where age = 60) as e60_upper,
        min(ex_se) filter (where age = 0) as e0_se,
        min(ex_se) filter (where age = 60) as e60_se,
        string_agg(caveat, chr(10) order by age) as caveat
    from {{ ref('int_life_tables') }}
    where not is_smoothed and source in (select sources.source from sources)
    group by {{ table_key() }}
),

every_kind as (
    select * from tables

    union all by name

    select
        {{ table_key() }},
        'computed' as basis,
        caveat,
        true as is_withheld
    from {{ in_batch(ref('int_fitted_registers')) }}
    where mx is null
),

figures as (
    select
        sources.import_name,
        every_kind.area as place,
        every_kind.* exclude (area, caveat),  -- noqa: RF02
        unnest(['e0', 'e60', 'infant_mortality', 'under_five_mortality']) as measure,
        unnest([e0, e60, 1000 * q0, 1000 * q5]) as value,  -- noqa: RF02
        {%- for part in ['se', 'lower', 'upper'] %}
            unnest([e0_{{ part }}, e60_{{ part }}]) as {{ 'value_' if part != 'se' }}{{ part }},
        {%- endfor %}
        {{ codes_of('every_kind.caveat') }} as codes,
        if(source = sources.import_name, 2, 1) as choice
    from every_kind
    inner join sources using (source)

    union all by name

    select
        source as import_name,
        source,
        coalesce({{ district_place() }}, state) as place,
        sex,
        residence,
        'all' as dimension,
        'all' as subgroup,
        year_from,
        year_to,
        'modelled' as basis,
        'e0' as measure,
        e0 as value,
        e0_se as se,
        e0_lower as value_lower,
        e0_upper as value_upper,
        concat_ws(',', 'from_infants_alone', caveat_codes) as codes,
        e0 is null as is_withheld,
        3 as choice
    from {{ in_batch(ref('district_life_expectancy')) }}
    where is_default and source in (select imports.source from imports)
),

chosen as (
    select
        *,
        if(choice = 1, max(value) filter (where choice = 2) over alike, null) as uncorrected_value
    from figures
    where value is not null or is_withheld
    window alike as (partition by {{ key }}, measure)
    qualify choice = min(choice) over alike and (value is not null or measure = 'e0')
),

labelled as (
    select
        * replace (
            -- Caste and religion both have Others.
            if(
                count(distinct dimension) over (partition by import_name, subgroup) > 1,
                subgroup || ' (' || dimension || ')',
                subgroup
            ) as subgroup
        ),
        {{ period_label() }} as period,
        {{ is_latest(key | replace('year_from, year_to', 'measure')) }} as is_latest
    from chosen
),

placed as (
    select
        labelled.*,
        coalesce(places.kind, if(names.lgd_code is null, 'other', 'district')) as kind,
        coalesce(places.code, cast(names.lgd_code as varchar)) as code
    from labelled
    left join {{ ref('front_places') }} as places using (place)
    left join {{ ref('district_names') }} as names on labelled.place = names.area
)

{{ front_rows('placed', 'import_name, measure, place, subgroup, sex, residence, year_to') }}
