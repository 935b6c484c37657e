with

roles as (
    select
        source,
        first(role order by priority, role = 'own', role) as role,
        min(priority) as priority,
        first(open_group order by priority, role = 'own', role) as open_group,
        first(evidence order by priority, role = 'own', role) as evidence
    from {{ ref('int_sources') }}
    group by source
),

described as (
    select
        source,
        'bundled' as origin,
        title,
        producer,
        citation,
        obtained_from,
        licence
    from {{ ref('stg_lookups__citations') }}

    union all by name

    select
        files.source,
        'imported' as origin,
        string_agg(distinct layout, '; ' order by layout) as title,
        string_agg(
            files.file || ' (SHA-256 ' || files.sha256 || ')', '; '
            order by files.file, files.sha256
        ) as obtained_from,
        if(count(known.producer) = count(*), min(known.producer), null) as producer,
        if(count(known.citation) = count(*), min(known.citation), null) as citation
    from {{ ref('stg_imports__files') }} as files
    left join {{ ref('publishers') }} as known using (layout)
    group by files.source
)

select
    described.*,
    roles.* exclude (source)  -- noqa: RF02
from described
inner join roles using (source)

union all by name

select distinct
    source,
    'imported' as origin,
    rates.calibrated_from || ', calibrated to SRS' as title,
    'The source ' || rates.calibrated_from as obtained_from,
    'survey' as role,
    'given' as open_group
from {{ ref('int_calibrated_rates') }} as rates
anti join described using (source)

union all by name
select distinct
    source,
    'imported' as origin,
    twins.fitted_from || ', smoothed or corrected' as title,
    'The source ' || twins.fitted_from as obtained_from,
    'own' as role,
    'given' as open_group
from {{ ref('int_fitted_registers') }} as twins
anti join described using (source)
order by origin, source
