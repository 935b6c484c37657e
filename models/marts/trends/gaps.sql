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
        men.e0_se as other_se,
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
        rural.e0_se as other_se,
        rural.caveat as other_caveat
    from periods as urban
    inner join periods as rural using (source, area, sex, dimension, subgroup, year_from, year_to)
    where urban.residence = 'urban' and rural.residence = 'rural'
),

wholes as (
    select
        source,
        area,
        year,
        model_se as whole_se
    from periods
    where model_se is not null and sex = residence
),

pairs as (
    select
        matched.* replace (  -- noqa: RF02
            concat_ws(chr(10), matched.caveat, matched.other_caveat) as caveat
        ),
        -- A small state's halves share the error of its whole, which leaves their gap.
        coalesce(
            sqrt(matched.e0_se ** 2 - wholes.whole_se ** 2)
            + sqrt(matched.other_se ** 2 - wholes.whole_se ** 2),
            sqrt(matched.e0_se ** 2 + matched.other_se ** 2)
        ) as gap_se,
        matched.table_id as to_id,
        dense_rank() over (order by {{ table_key('matched') }}, matched.comparison) as pair_id
    from matched
    left join wholes using (source, area, year)
),

gaps as ({{ gaps_by_age('pairs', 'comparison, gap_se, caveat as either_caveat') }}),

finished as (
    select
        * exclude (gap_se, either_caveat),
        e0_gap - {{ z95() }} * gap_se as e0_gap_lower,
        e0_gap + {{ z95() }} * gap_se as e0_gap_upper,
        either_caveat as caveat
    from gaps
)

{{ worded('finished', table_key() ~ ', comparison, method, age') }}
