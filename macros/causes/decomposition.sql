{#- Arriaga's contribution at each age, split among causes as the difference in rates is. One row per
    pair_id, age and cause. Those with no part_of add up to the contribution by age.

    pairs: pair_id, the sets as from_set and to_set, and their tables as from_id and to_id. -#}
{% macro decomposed_by_cause(pairs, on_tables, tables) %}

with

by_age as ({{ arriaga(tables, pairs) }}),

sides as (
    select pair_id, unnest([1, 2]) as side, unnest([from_set, to_set]) as set_id from {{ pairs }}
),

rates as (
    select
        pair_id, side, cause, part_of, by_age.age,
        sum(given.dx * given.share order by given.age) / sum(given.person_years order by given.age) as rate,
        sum(given.person_years order by given.age) / 100000 as years_lived
    from by_age
    inner join sides using (pair_id)
    inner join {{ on_tables }} as given using (set_id)
    where given.age >= by_age.age and given.age < by_age.age + coalesce(by_age.width, 999)
    group by pair_id, side, cause, part_of, by_age.age
),

-- A cause that one side lacks has no deaths there, unless they could lie in that side's remainder,
-- or inside another cause.
listed as (
    select
        *,
        count(*) over (partition by pair_id, cause, part_of, age) = 2 as is_on_both,
        part_of is not null or bool_or(cause = {{ remainder() }}) over (partition by pair_id) as could_hide,
        case when is_on_both or not could_hide then cause when part_of is null then {{ remainder() }} end
            as shown
    from rates
),

causes as (
    select
        pair_id, age, shown as cause, part_of,
        coalesce(sum(rate order by cause) filter (where side = 1), 0) as first_rate,
        coalesce(sum(rate order by cause) filter (where side = 2), 0) as second_rate
    from listed
    where shown is not null
    group by pair_id, age, shown, part_of
),

totals as (
    select
        pair_id, age,
        sum(second_rate - first_rate order by cause) as difference,
        sum(second_rate + first_rate order by cause) as both_rates,
        count(*) as causes
    from causes
    where part_of is null
    group by pair_id, age
),

-- Where the causes' differences nearly cancel, the contribution over their sum is mostly rounding.
-- The years that a death costs, times the years lived, then stand in for it.
weighed as (
    select
        by_age.*,
        totals.* exclude (pair_id, age),
        -lived.years_lived
        * (e2 + coalesce(lead(e2) over (partition by pair_id order by age), e2)) / 2 as usual
    from by_age
    inner join totals using (pair_id, age)
    inner join (
        select pair_id, age, max(years_lived) as years_lived from rates where side = 1 group by all
    ) as lived using (pair_id, age)
),

factors as (
    select
        *,
        if(contribution / nullif(difference * usual, 0) between 0.5 and 2, contribution / difference, usual)
            as factor
    from weighed
)

select
    pair_id, age, factors.width, causes.cause, causes.part_of,
    factor * (second_rate - first_rate) + (contribution - factor * difference)
    * coalesce((first_rate + second_rate) / nullif(both_rates, 0), 1 / factors.causes) as contribution,
    first_rate, second_rate,
    first_value(e2 - e1) over (partition by pair_id order by age) as e0_difference
from causes
inner join factors using (pair_id, age)

{% endmacro %}
