with

schedules as (
    select
        *,
        dense_rank() over (order by group_id, sex) as table_id
    from {{ ref('int_record_schedules') }}
    where too_thin is null
),

inputs as (
    select
        table_id,
        {{ choice_var('life_table_method', life_table_methods()) }} as method_name,
        sex,
        age,
        {{ effective('deaths') }} as deaths,
        {{ effective('exposure') }} as exposure,
        {{ null_measures(but='deaths exposure') }}
    from schedules
),

computed as ({{ life_table_from('inputs', has_rates=true, coded=true) }})

select
    {{ table_key('schedules') }},
    computed.*
from computed
inner join schedules on computed.table_id = schedules.table_id and computed.age = schedules.age
