with

periods as (
    select * from {{ ref('int_periods') }}
    where table_id is not null
),

matched as (
    select
        women.*,
        'female - male' as comparison,
        men.table_id as from_id
    from periods as women
    inner join periods as men
        using (source, area, residence, dimension, subgroup, year_from, year_to)
    where women.sex = 'female' and men.sex = 'male'

    union all

    select
        urban.*,
        'urban - rural' as comparison,
        rural.table_id as from_id
    from periods as urban
    inner join periods as rural using (source, area, sex, dimension, subgroup, year_from, year_to)
    where urban.residence = 'urban' and rural.residence = 'rural'
),

pairs as (
    select
        *,
        table_id as to_id,
        dense_rank() over (order by table_id, comparison) as pair_id
    from matched
),

by_age as ({{ decomposed('pairs') }})

select
    {{ table_key('pairs') }},
    pairs.year,
    pairs.comparison,
    by_age.method,
    by_age.age,
    by_age.width,
    by_age.contribution,
    by_age.ex_difference as ex_gap,
    by_age.e0_difference as e0_gap
from by_age
inner join pairs on by_age.pair_id = pairs.pair_id
order by by_age.pair_id, by_age.method, by_age.age
