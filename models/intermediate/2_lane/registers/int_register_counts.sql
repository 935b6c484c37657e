with

given as (
    select
        {{ table_key() }},
        age,
        width,
        deaths,
        exposure,
        completeness,
        adjustment,
        population_year,
        caveat
    from {{ ref('stg_imports__mortality') }}
    where adjustment is not null and not is_superseded and {{ gate_is_open() }}
),

with_both_sexes as ({{ with_wholes('given', 'sex', "'total'") }}),

with_town_and_country as ({{ with_wholes('with_both_sexes', 'residence', "'total'") }}),

placed as (
    select
        *,
        dense_rank() over (order by {{ table_key() }}) as table_id
    from with_town_and_country
),

in_states as (
    select * exclude (table_id, standard_id, first_age) from ({{ with_states('placed') }}) as found
),

with_the_state as ({{ with_wholes('in_states', 'area', 'state') }}),

numbered as (
    select
        * exclude (state),
        dense_rank() over (order by {{ table_key() }}) as table_id
    from with_the_state
)

select * from ({{ register_counts('numbered') }}) as counts
