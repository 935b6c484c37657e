{%- set period = 'area, residence, year_from, year_to' %}

with

figures as (select * from {{ ref('int_best_figures') }}),

wanting as (
    select * from figures
    where table_id is null
),

tables as (
    select
        table_id,
        any_value(source) as source,
        arg_min(ex, age) as e0,
        string_agg(age, ' ' order by age) as ages
    from {{ ref('int_life_tables') }}
    group by table_id
),

candidates as (
    select
        wanting.figure_id,
        wanting.e0 as wanted_e0,
        rates.table_id,
        1.0 as share,
        'rates' as made_from,
        (rates.priority, rates.source) as choice
    from wanting
    inner join {{ ref('int_srs_tables') }} as rates using ({{ period }}, sex)
    where rates.role = 'official_rates'

    union all by name

    select
        wanting.figure_id,
        wanting.e0 as wanted_e0,
        sexes.table_id,
        {{ share_of_births('sexes.sex') }} as share,
        'sexes' as made_from
    from wanting
    inner join figures as sexes using ({{ period }})
    where wanting.sex = 'total' and sexes.sex != 'total'
),

-- Scaling mends a small difference. Over half a year, the tables are not this figure's.
whole as (
    select
        candidates.*,
        tables.source
    from candidates
    inner join tables using (table_id)
    window parts as (partition by candidates.figure_id, candidates.choice)
    qualify
        sum(candidates.share) over parts = 1
        and min(tables.ages) over parts = max(tables.ages) over parts
        and abs(sum(candidates.share * tables.e0) over parts - candidates.wanted_e0) <= 0.5
)

select
    figure_id,
    table_id,
    share,
    made_from,
    source
from whole
qualify dense_rank() over (partition by figure_id order by choice nulls last) = 1
