with

calibrated as (select * from {{ in_batch(ref('int_calibrated_rates')) }}),

verdicts as (
    select
        calibrated_from as source,
        {{ row_key_within_source() }},
        uncalibrated_caveat
    from calibrated
),

combined as (
    select * from {{ in_batch(ref('int_closed_tables')) }}  -- noqa: RF02
    left join verdicts using ({{ table_key() }}, age)
    left join {{ ref('int_incomplete_counts') }} using ({{ table_key() }}, age)
    union all by name
    select
        *,
        false as is_smoothed,
        false as is_published
    from {{ in_batch(ref('int_fitted_registers')) }}
    where mx is not null
    union all by name
    select
        * exclude (uncalibrated_caveat),
        false as is_smoothed,
        false as is_published
    from calibrated
)

select
    dense_rank() over (order by {{ table_key() }}) as table_id,
    *
from ({{ life_table_inputs(
    'combined', 'caveat, uncalibrated_caveat, incomplete_caveat, among_areas'
) }}) as ready
