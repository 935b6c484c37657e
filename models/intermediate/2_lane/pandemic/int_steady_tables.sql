with

annual as (
    select
        inputs.table_id,
        infants.ratio
    from {{ ref('int_life_table_inputs') }} as inputs
    left join {{ ref('int_infant_gaps') }} as infants using ({{ table_key() }})
    where year_from = year_to and inputs.age = 0
),

tables as (
    select
        computed.*,
        annual.ratio
    from {{ ref('int_computed_life_tables') }} as computed
    inner join annual using (table_id)
),

steadied as (
    select * from tables
    qualify bool_or(ratio > 0 and age = 0 and width = 1) over (partition by table_id)
),

inputs as (
    select
        table_id,
        'greville' as method_name,
        'total' as sex,
        age,
        if(age = 0, qx / (ratio - (1 - ax) * qx), mx) as mx,
        ax,
        {{ null_measures(but='mx ax') }}
    from steadied
),

computed as (
    {{ life_table_from(
        'inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true
    ) }}
)

select
    *,
    true as is_steadied
from computed

union all by name

select
    tables.* exclude (ratio),  -- noqa: RF02
    false as is_steadied
from tables
anti join steadied using (table_id)
