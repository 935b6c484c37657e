with

area_names as (select * from {{ ref('int_area_names') }}),

imported as (
    select * exclude (evidence, completeness, adjustment, has_own_table)
    from {{ ref('stg_imports__mortality') }}
    where has_own_table
    union all by name
    select
        * exclude (too_thin, origin),
        'survey records' as file,
        'survey' as role,
        false as is_superseded
    from {{ in_batch(ref('int_record_tables')) }}
    where too_thin is null
),

every_source as (
    select
        *,
        false as is_superseded,
        false as is_imported
    from {{ in_batch(ref('int_bundled_mortality')) }}
    union all by name
    select
        imported.* replace (coalesce(area_names.area, imported.area) as area),  -- noqa: RF02
        if(imported.dimension = 'model_level', 'model', 'computed') as purpose,
        -- A user may bring any area. In a seed, an unknown one is a slip.
        true as is_known_area,
        true as is_imported
    from imported
    left join area_names on {{ name_key('imported.area') }} = area_names.name_key
),

numbered as (
    select
        dense_rank() over (order by {{ table_key() }}, position) as table_id,
        *
    from every_source
),

inspected as ({{ with_life_table_faults('numbered') }})

select * from inspected
