{%- set place = 'source, area, sex, residence, dimension, year_from, year_to' %}

with

subgroups as (
    select
        *,
        -- The reference of a crossing is the crossing of the references.
        array_to_string(list_transform(
            string_split(dimension, ' x '), lambda part: {{ names_var('reference_groups') }}[part]
        ), ' x ') = lower(subgroup) as is_named
    from {{ ref('int_periods') }}
    where table_id is not null and dimension != 'all'
),

pairs as (
    select
        *,
        table_id as pair_id,
        table_id as to_id,
        first_value(table_id) over reference_first as from_id,
        first_value(subgroup) over reference_first as reference_group
    from subgroups
    window reference_first as (
        partition by {{ place }} order by is_named is not true, -e0, subgroup
    )
),

by_age as ({{ decomposed('pairs') }})

select
    {{ table_key('pairs') }},
    pairs.year,
    pairs.reference_group,
    by_age.age,
    by_age.width,
    by_age.contribution,
    by_age.ex_difference as ex_gap,
    by_age.e0_difference as e0_gap,
    nullif(concat_ws(
        ' ',
        if(
            pairs.dimension like '%caste%' and pairs.reference_group like '%Others%',
            'Others are all who are not SC, ST or OBC, of any religion, Muslims included.',
            null
        ),
        if(
            pairs.dimension like '%religion%' and pairs.reference_group like '%Hindu%'
            and pairs.dimension not like '%caste%',
            'Hindus include the Scheduled Castes and Tribes.',
            null
        )
    ), '') as reference_note,
    tables.caveat
from by_age
inner join pairs on by_age.pair_id = pairs.pair_id
inner join {{ ref('life_expectancy') }} as tables using ({{ table_key() }})
where by_age.method = 'arriaga' and pairs.from_id != pairs.to_id
order by by_age.pair_id, by_age.age
