-- Rural and urban tables are never fitted on, which keeps them as a test.
-- noqa: disable=AM07
with

tables as (
    select * from {{ in_batch(ref('int_district_tables')) }}
    where residence = 'total'
),

model_tables as (
    select
        given.source,
        given.area,
        given.sex,
        min(computed.qx) filter (where age = 0 and computed.width = 1) as q0,
        min(computed.ex) filter (where age = 0) as e0,
        min(computed.ex) filter (where age = 1) as e1
    from {{ ref('int_mortality') }} as given
    inner join {{ ref('int_trial_life_tables') }} as computed using (table_id, age)
    where
        given.purpose = 'model' and not given.is_superseded
        -- The UN extends its families to an e0 of 115, far past what a parabola can follow.
        and try_cast(given.subgroup as double) <= 80
    group by given.source, given.area, given.sex, given.subgroup
)

select
    tables.* exclude (residence, test_from),  -- noqa: RF02
    folds.fold
from tables
inner join (values ('all'), ('earlier')) as folds (fold)
    on folds.fold = 'all' or tables.year_to < tables.test_from
union all by name
select
    *,
    false as is_state,
    false as is_srs,
    'all' as fold
from model_tables
where q0 is not null
