with

declared as (
    select
        source,
        role,
        string_agg(distinct evidence, ',' order by evidence)
        filter (where role != 'own') as evidence,
        count(distinct position) filter (where evidence = 'layout') as tables_demoted
    from {{ ref('stg_imports__mortality') }}
    group by source, role
    union all by name
    select distinct
        source,
        'survey' as role
    from {{ ref('stg_imports__surveys') }}
),

imported as (
    select
        source,
        coalesce(declared.role, 'own') as role,
        declared.evidence,
        declared.tables_demoted
    from (select distinct source from {{ ref('stg_imports__files') }}) as imports
    left join declared using (source)
)

select
    source,
    usual_name,
    role,
    priority,
    open_group,
    true as is_bundled
from {{ ref('stg_lookups__citations') }}

union all by name

select
    imported.*,
    roles.priority,
    roles.open_group,
    imported.source as usual_name,
    false as is_bundled
from imported
inner join {{ ref('import_roles') }} as roles using (role)
