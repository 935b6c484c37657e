with

life_tables as (select * from {{ ref('life_tables') }}),

stand_ins as (
    select * from {{ ref('quality_gate') }}
    where expectation = 'sexes_have_their_own_figures'
),

at_60 as (
    select
        {{ table_key() }},
        published_ex
    from life_tables
    where age = 60
)

select
    {{ table_key() }},
    srs.is_bundled,
    srs.official_e0,
    headlines.e0,
    coalesce(if(srs.official_e0 is null, null, at_60.published_ex), headlines.e60) as e60,
    headlines.q0,
    headlines.q5,
    concat_ws(
        ' ',
        headlines.caveat,
        if(stand_ins.detail is null, null, 'At some age, the table repeats the qx of both sexes.')
    ) as caveat
from {{ ref('int_srs_tables') }} as srs
inner join {{ ref('life_expectancy') }} as headlines using ({{ table_key() }})
left join at_60 using ({{ table_key() }})
left join stand_ins using ({{ table_key() }})
