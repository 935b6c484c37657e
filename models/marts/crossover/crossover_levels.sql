with

model_tables as (select * from {{ in_batch(ref('model_life_tables')) }}),

measures as ({{ crossover_measures('model_tables', 'source, family, sex, level') }}),

steps as (
    select
        *,
        -- How far it is to the next level before the gap reaches zero.
        case
            when not crossed and lead(crossed) over by_level
                then gap / (gap - lead(gap) over by_level)
        end as part_way,
        e0 + part_way * (lead(e0) over by_level - e0) as crossing_e0,
        q + part_way * (lead(q) over by_level - q) as crossing_q
    from measures
    window by_level as (partition by source, family, sex, pivot_age order by e0)
)

select
    source,
    family,
    sex,
    pivot_age,
    max(crossing_e0) as e0,
    max_by(crossing_q, crossing_e0) as q
from steps
group by source, family, sex, pivot_age
order by source, family, sex, pivot_age
