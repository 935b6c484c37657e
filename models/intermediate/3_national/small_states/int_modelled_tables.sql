with

official as (
    select
        *,
        max(ex) filter (where age = 5) over (partition by table_id) as e5,
        1 - max(lx) filter (where age = 5) over (partition by table_id) / 100000 as q5
    from {{ ref('int_latest_official_tables') }}
),

-- How each age's rate falls, among the large states, as life at age 5 lengthens.
patterns as (
    select
        sex,
        residence,
        age,
        regr_intercept(ln(mx), e5 order by area) as intercept,
        regr_slope(ln(mx), e5 order by area) as slope,
        avg(q5 / qx order by area) as usual_q5_over_q0
    from official
    where area != 'India' and mx > 0
    group by sex, residence, age
),

modelled as (
    select
        modelled.*,
        modelled.modelled_q0 * coalesce(modelled.q5_over_q0, patterns.usual_q5_over_q0) as q5,
        modelled.e0 / (1 - q5) - 5 as e5,
        row_number() over (order by modelled.area, sex, residence) as part_id
    from {{ ref('int_modelled_e0') }} as modelled
    inner join patterns using (sex, residence)
    -- The table for all persons is the sexes' together.
    where patterns.age = 0 and sex != residence
),

steps as ({{ integers('step', -3, 3) }}),

inputs as (
    select
        10 * modelled.part_id + steps.step as table_id,
        'greville' as method_name,
        sex,
        patterns.age,
        case patterns.age when 0 then 0.1 when 1 then 1.5 end as ax,
        case patterns.age
            when 0 then modelled.modelled_q0
            when 1 then 1 - (1 - modelled.q5) / (1 - modelled.modelled_q0)
        end as child_qx,
        coalesce(
            child_qx / (if(patterns.age = 0, 1, 4) * (1 - child_qx) + ax * child_qx),
            exp(patterns.intercept + patterns.slope * (modelled.e5 + steps.step))
        ) as mx,
        {{ null_measures(but='mx ax') }}
    from modelled
    inner join patterns using (sex, residence)
    cross join steps
),

tables as (
    {{ life_table_from(
        'inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true
    ) }}
),

-- The two tables on either side of the figure, in the shares that give it exactly.
neighbours as (
    select
        modelled.*,
        tables.table_id as below_id,
        (lead(tables.ex) over by_step - modelled.e0)
        / (lead(tables.ex) over by_step - tables.ex) as below_share
    from modelled
    inner join tables on modelled.part_id = (tables.table_id + 5) // 10 and tables.age = 0
    window by_step as (partition by modelled.part_id order by tables.table_id)
    qualify below_share > 0 and below_share <= 1
),

parts as (
    select
        figures.figure_id,
        unnest([neighbours.below_id, neighbours.below_id + 1]) as table_id,
        unnest([neighbours.below_share, 1 - neighbours.below_share])
        * if(figures.sex = neighbours.sex, 1, {{ share_of_births('neighbours.sex') }}) as share
    from {{ ref('int_best_figures') }} as figures
    inner join neighbours using (source, area, residence)
    where figures.sex in (neighbours.sex, 'total')
)

select
    parts.figure_id,
    parts.share,
    tables.*
from parts
inner join tables using (table_id)
