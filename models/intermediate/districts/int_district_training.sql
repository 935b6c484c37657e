-- Rural and urban tables are never fitted on, which keeps them as a test.
-- noqa: disable=AM07
with

tables as (
    select * from {{ ref('int_district_tables') }}
    where residence = 'total'
),

model_tables as (
    select
        source,
        family as area,
        sex,
        min(qx) filter (where age = 0 and width = 1) as q0,
        min(ex) filter (where age = 0) as e0,
        min(ex) filter (where age = 1) as e1
    from {{ ref('model_life_tables') }}
    -- The UN extends its families to an e0 of 115, far past what a parabola can follow.
    where level <= 80
    group by source, family, sex, level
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
