{%- set level = 'fold, source, area, year_from, year_to' %}

with

levels as (select * from {{ ref('int_state_levels') }}),

sexes as (
    select * from {{ ref('int_district_training') }}
    where sex != 'total' and year_from is not null
    union all by name
    select * from {{ ref('int_modelled_anchors') }}
    where sex != 'total'
),

india as (
    select * from {{ ref('int_official_e0') }}
    where is_bundled and area = 'India' and residence = 'total'
),

indias_gaps as (
    select
        one_sex.sex,
        year_from,
        one_sex.e0 - both_sexes.e0 as shift
    from india as one_sex
    inner join india as both_sexes using (year_from, year_to)
    where one_sex.sex != 'total' and both_sexes.sex = 'total'
),

with_indias_gap as (
    select
        levels.*,
        indias_gaps.sex,
        indias_gaps.shift as indias_shift
    from levels
    cross join indias_gaps
    qualify row_number() over (
        partition by
            levels.fold, levels.source, levels.area, levels.year_from, levels.year_to,
            indias_gaps.sex
        order by abs(indias_gaps.year_from - levels.year_from), indias_gaps.year_from
    ) = 1
),

own_gaps as (
    select
        {{ level }},
        sex,
        sexes.is_srs,
        sexes.is_bundled,
        sexes.e0 - wholes.e0 as shift,
        sexes.q0 / nullif(wholes.q0, 0) as q0_ratio,
        sexes.q5 / nullif(wholes.q5, 0) as q5_ratio,
        wholes.indias_shift
    from sexes
    inner join with_indias_gap as wholes using ({{ level }}, sex)
),

-- On HLD's states, their own gap from other years, moved as India's has, misses by 1.3 years, and
-- India's gap by 1.8 (root mean square). Each sex takes half of that.
one_sex as (
    select
        wholes.* exclude (indias_shift, q0, q5),  -- noqa: RF02
        own.year_from = wholes.year_from and own.year_to = wholes.year_to as is_same_period,
        wholes.q0 * coalesce(if(is_same_period, own.q0_ratio, null), 1) as q0,
        wholes.q5 * coalesce(if(is_same_period, own.q5_ratio, null), 1) as q5,
        wholes.indias_shift + coalesce(own.shift - own.indias_shift, 0) as sex_shift,
        case when is_same_period then 0 when own.area is null then 0.9 else 0.65 end as sex_error,
        case
            when own.area is null then {{ caveat('indias_sex_gap') }}
            when not is_same_period
                then {{ caveat(
                    'sex_gap_of_other_years', 'own.year_from', 'own.year_to', 'own.source'
                ) }}
            when own.source != wholes.source
                then {{ caveat('sex_gap_of_other_source', 'own.source') }}
        end as sex_note
    from with_indias_gap as wholes
    left join own_gaps as own
        on
            wholes.fold = own.fold and wholes.area = own.area and wholes.sex = own.sex
            and (own.is_srs or wholes.source = own.source)
    qualify row_number() over (
        partition by
            wholes.fold, wholes.source, wholes.area, wholes.year_from, wholes.year_to, wholes.sex
        order by
            abs(own.year_from + own.year_to - wholes.year_from - wholes.year_to),
            own.source != wholes.source, not own.is_bundled, own.source, own.year_from
    ) = 1
)

select * exclude (is_same_period) from one_sex

union all by name

select
    *,
    'total' as sex,
    0 as sex_shift,
    0 as sex_error
from levels

union all by name

-- A table for one sex alone serves where the area has nothing else.
select
    {{ level }},
    sexes.sex,
    sexes.e0,
    sexes.q0,
    sexes.q5,
    sexes.is_srs,
    sexes.is_bundled,
    sexes.priority,
    0 as sex_shift,
    0 as sex_error
from sexes
anti join levels using (fold, area)
