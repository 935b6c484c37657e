select
    source,
    'bundled' as origin,
    title,
    producer,
    citation,
    obtained_from,
    licence
from {{ ref('stg_lookups__citations') }}

union all

select
    source,
    'imported' as origin,
    string_agg(distinct layout, '; ' order by layout) as title,
    null as producer,
    null as citation,
    string_agg(file || ' (SHA-256 ' || sha256 || ')', '; ' order by file, sha256) as obtained_from,
    null as licence
from {{ ref('stg_imports__files') }}
group by source

union all

select distinct
    source,
    'imported' as origin,
    rates.calibrated_from || ', calibrated to SRS' as title,
    null as producer,
    null as citation,
    'The source ' || rates.calibrated_from as obtained_from,
    null as licence
from {{ ref('int_calibrated_rates') }} as rates
anti join {{ ref('stg_lookups__citations') }} using (source)

order by origin, source
