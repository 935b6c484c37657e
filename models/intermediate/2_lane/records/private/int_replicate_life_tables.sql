{%- set replicates = whole_number_var('replicates', 10) %}

with

rates as (
    select
        *,
        dense_rank() over (order by group_id, sex) as table_id
    from {{ ref('int_record_schedules') }}
    where too_thin is null
),

replicates as (
    select
        rates.table_id * {{ replicates }} + ratios.replicate as table_id,
        {{ choice_var('life_table_method', life_table_methods()) }} as method_name,
        sex,
        rates.age,
        -- A replicate that holds every death in the open group must not leave it without a rate.
        rates.deaths / rates.exposure
        * greatest(ratios.rate_ratio, if(rates.width is null, 0.25, 0)) as mx,
        {{ null_measures(but='mx') }}
    from rates
    inner join {{ ref('int_record_replicates') }} as ratios
        using (group_id, sex, origin, from_month)
),

computed as ({{ life_table_from('replicates', has_rates=true, coded=true) }})

select
    {{ table_key('rates') }},
    computed.age,
    computed.ex
from computed
inner join rates
    on floor(computed.table_id / {{ replicates }}) = rates.table_id and computed.age = rates.age
