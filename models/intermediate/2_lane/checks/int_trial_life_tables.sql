with

sound as (
    select
        *,
        'greville' as method_name
    from {{ ref('int_mortality') }}
    qualify count(fault) over (partition by table_id) = 0
),

computed as ({{ life_table_from('sound', coded=true) }})

select * from computed
