with

fitted as (
    {{ fitted_tables(
        ref('int_counts_to_fit'), ref('int_register_standards'), ref('register_fits')
    ) }}
),

smoothed_only as (
    select distinct source from {{ ref('stg_imports__mortality') }}
    where adjustment = 'smooth'
),

twins as (
    select
        * exclude (table_id) replace (source || '_calibrated' as source),
        source as fitted_from
    from fitted
    -- Counts that were smoothed and not corrected may still lack deaths.
    left join (
        select * from {{ ref('int_incomplete_counts') }}
        where source in (select imports.source from smoothed_only as imports)
    ) as incomplete using ({{ table_key() }}, age)
)

-- A user's own import keeps its name.
select twins.*
from twins
anti join {{ ref('stg_imports__files') }} using (source)
