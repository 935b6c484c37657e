{%- set place = 'source, area, sex, residence, dimension, year_from, year_to' %}

with

subgroups as (
    select
        *,
        {{ is_reference_group() }} as is_named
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
    window
        reference_first as (
            partition by {{ place }} order by is_named is not true, -e0, subgroup
        )
    qualify from_id != to_id
),

gaps as ({{ gaps_by_age('pairs', 'reference_group, caveat') }}),

finished as (
    select
        * exclude (method, caveat),
        nullif(concat_ws(
            ' ',
            if(
                dimension like '%caste%' and reference_group like '%Others%',
                'Others are all who are not SC, ST or OBC, of any religion, Muslims included.',
                null
            ),
            if(
                dimension like '%religion%' and reference_group like '%Hindu%'
                and dimension not like '%caste%',
                'Hindus include the Scheduled Castes and Tribes.',
                null
            )
        ), '') as reference_note,
        caveat
    from gaps
    where method = 'arriaga'
)

{{ worded('finished', table_key() ~ ', age') }}
