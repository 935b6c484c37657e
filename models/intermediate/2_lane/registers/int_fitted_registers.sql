with

fitted as (
    {{ fitted_tables(
        ref('int_counts_to_fit'), ref('int_register_standards'), ref('register_fits')
    ) }}
),

-- Counts that were smoothed and not corrected may still lack deaths.
incomplete as (
    select * from {{ ref('int_incomplete_counts') }}
    where source in (
        select imports.source from {{ ref('stg_imports__mortality') }} as imports
        where imports.adjustment = 'smooth'
    )
),

twins as (
    select
        fitted.* exclude (table_id, source),  -- noqa: RF02
        fitted.source || '_calibrated' as source,
        fitted.source as fitted_from,
        incomplete.incomplete_caveat
    from fitted
    left join incomplete using ({{ table_key() }}, age)
)

-- A user's own import keeps its name.
select twins.*
from twins
anti join {{ ref('stg_imports__files') }} using (source)
