with

latest as (
    select * from {{ ref('int_best_estimates') }}
    where basis != 'modelled' and table_id is not null
    qualify year = max(year) over (partition by area, sex, residence)
),

pairs as (
    select
        own.*,
        own.figure_id as pair_id,
        -own.figure_id as to_id,
        -other.figure_id as from_id,
        other.area as other_area,
        other.e0 as other_e0,
        -- These say "the state's", and would be read as being about this one.
        {{ caveats_where('other.caveat', "known.code not like 'register%'") }} as other_caveat
    from latest as own
    inner join latest as other using (sex, residence, year)
    where other.area != own.area and (other.e0 > own.e0 or other.area = 'India')
    qualify row_number() over (partition by own.figure_id order by -other.e0, other.area) = 1
),

by_age as ({{ arriaga(ref('int_best_tables'), 'pairs') }}),

finished as (
    select
        pairs.area,
        pairs.sex,
        pairs.residence,
        pairs.source as credit,
        {{ period_label('pairs.year_from', 'pairs.year_to') }} as period,
        pairs.other_area,
        pairs.e0 - pairs.other_e0 as e0_gap,
        by_age.age,
        by_age.width,
        by_age.contribution,
        concat_ws(chr(10), pairs.caveat, pairs.other_caveat) as caveat
    from by_age
    inner join pairs using (pair_id)
)

{{ worded('finished', 'area, sex, residence, age') }}
