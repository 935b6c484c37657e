with

periods as (
    select * from {{ ref('int_periods') }}
    where table_id is not null
),

matched as (
    select
        women.*,
        'female - male' as comparison,
        men.table_id as from_id,
        men.caveat as other_caveat
    from periods as women
    inner join periods as men
        using (source, area, residence, dimension, subgroup, year_from, year_to)
    where women.sex = 'female' and men.sex = 'male'

    union all

    select
        urban.*,
        'urban - rural' as comparison,
        rural.table_id as from_id,
        rural.caveat as other_caveat
    from periods as urban
    inner join periods as rural using (source, area, sex, dimension, subgroup, year_from, year_to)
    where urban.residence = 'urban' and rural.residence = 'rural'
),

pairs as (
    select
        * replace (concat_ws(chr(10), caveat, other_caveat) as caveat),
        table_id as to_id,
        dense_rank() over (order by {{ table_key() }}, comparison) as pair_id
    from matched
),

gaps as ({{ gaps_by_age('pairs', 'comparison, caveat as either_caveat') }}),

finished as (
    select
        * exclude (either_caveat),
        either_caveat as caveat
    from gaps
)

{{ worded('finished', table_key() ~ ', comparison, method, age') }}
