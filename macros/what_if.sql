{#- The body of the table function `what_if`. Its parameters share their names with columns, so
    every column is qualified. docs/people.md -#}
{% macro asked_what_if(estimates, places, rates, caveats) %}
with

asked as materialized (
    select
        {{ known_place('place', places) }} as own_place,
        case when rates_of is not null then {{ known_place('coalesce(rates_of, place)', places) }} end as other_place,
        {{ one_of('sex', 'sex', ['total', 'male', 'female']) }} as their_sex,
        cast(cut as double) as their_cut,
        coalesce(cast(from_age as double), 0) as first_age,
        cast(to_age as double) + 1 as end_age
    where case
        when (rates_of is null) = (cut is null)
            then error('Give rates_of, for another place''s death rates, or cut, for a share to take off. Give only one.')
        when their_cut not between 0 and 1
            then error(concat('cut is a share from 0 to 1, so a quarter is 0.25. It cannot be ', cut, '.'))
        when first_age < 0 or end_age <= first_age or first_age % 1 + coalesce(end_age % 1, 0) != 0
            then error('from_age and to_age are the first and the last age to change, in whole years.')
        when first_age > 85 or end_age > 85
            then error('Ages from 85 are one group. Give from_age up to 85, and to_age up to 84 or none.')
        when their_cut = 1 and end_age is null
            then error('With a cut of 1 at the oldest ages, nobody would ever die. Give to_age, or a smaller cut.')
        else true
    end
),

tables as materialized (
    select wanted.is_own, rates.*, figures.value as e0, figures.se as e0_se, figures.period, figures.basis, figures.warning
    from asked
    cross join (values (true), (false)) as wanted (is_own)
    left join {{ rates }} as rates
        on rates.area = case when wanted.is_own then asked.own_place else coalesce(asked.other_place, asked.own_place) end
        and rates.sex = asked.their_sex and rates.residence = 'total' and rates.is_latest
    left join {{ estimates }} as figures
        on (figures.place, figures.sex, figures.residence, figures.year_from, figures.year_to, figures.measure)
            = (rates.area, rates.sex, rates.residence, rates.year_from, rates.year_to, 'e0')
    where case when rates.age is null then error(concat(
        case when wanted.is_own then asked.own_place else asked.other_place end,
        ' has no death rates by age. India and its states and union territories have.'
    )) else true end
),

-- A range may cover part of an age group. `lost` and `taken` are the shares of each place's rate.
changed as materialized (
    select
        own.*,
        other.area as other_area,
        other.basis as other_basis,
        other.warning as other_warning,
        other.own_se as other_se,
        other.level_se as other_level_se,
        greatest(
            least(coalesce(asked.end_age, 999), own.age + coalesce(own.width, 1)) - greatest(asked.first_age, own.age), 0
        ) / coalesce(own.width, 1) as covered,
        covered * coalesce(asked.their_cut, case when own.area = other.area then 0 else 1 end) as lost,
        case when asked.their_cut is null then lost else 0 end as taken,
        own.mx - lost * own.mx + taken * other.mx as new_mx,
        own.ax + taken * (other.ax - own.ax) as new_ax
    from asked, tables as own
    inner join tables as other on own.age = other.age and own.is_own and not other.is_own
),

inputs as (
    {%- for table_id, prefix in [(0, ''), (1, 'new_')] %}
    select
        {{ table_id }} as table_id, 'greville' as method_name, changed.sex as their_sex, changed.age,
        changed.{{ prefix }}mx as mx, changed.{{ prefix }}ax as ax, {{ null_measures(but='mx ax') }}
    from changed
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- Within the life table, the parameter stands for the column of its name.
computed as ({{ life_table_from('inputs', has_rates=true, has_open_rates=true, has_counts=false, coded=true) }}),

sums as (
    select
        min(changed.area) as area, min(changed.sex) as their_sex, min(changed.period) as period,
        min(changed.e0) as e0, min(changed.e0_se) as e0_se,
        (select sum((2 * computed.table_id - 1) * computed.ex) from computed where computed.age = 0) as gained,
        sum(changed.people * changed.covered * changed.mx) as deaths,
        sum(changed.people * (changed.mx - changed.new_mx)) as avoided,
        {%- for name, weight, own, other in [
            ('gained_se', 'years_at_stake', 'changed.lost', 'changed.taken'),
            ('avoided_se', 'people', 'changed.lost', 'changed.taken'),
            ('after_se', 'years_at_stake', '(1 - changed.lost)', 'changed.taken'),
        ] %}
        sqrt(
            {{ variance_of_sum('changed.' ~ weight ~ ' * ' ~ own, 'changed.own_se', 'changed.level_se') }}
            + {{ variance_of_sum('changed.' ~ weight ~ ' * ' ~ other, 'changed.other_se', 'changed.other_level_se') }}
        ) as {{ name }},
        {%- endfor %}
        sqrt({{ variance_of_sum('changed.years_at_stake', 'changed.own_se', 'changed.level_se') }}) as before_se,
        bool_or('modelled' in (changed.basis, changed.other_basis)) as is_modelled,
        min({{ both_warnings('changed.area', 'changed.warning', 'changed.other_area', 'changed.other_warning') }}) as warning
    from changed
)

select
    sums.area as place,
    sums.their_sex as sex,
    sums.period,
    {%- for name, value, se in [
        ('e0', 'sums.e0', 'sums.e0_se'),
        ('e0_after', 'sums.e0 + sums.gained', 'sums.e0_se * sums.after_se / sums.before_se'),
        ('years_gained', 'sums.gained', 'sums.gained_se'),
        ('deaths_avoided', 'sums.avoided', 'sums.avoided_se'),
    ] %}
    {{ 'sums.deaths,' if loop.last }}
    {{ value }} as {{ name }},
    {{ value }} - {{ z95() }} * {{ se }} as {{ name }}_lower,
    {{ value }} + {{ z95() }} * {{ se }} as {{ name }}_upper,
    {%- endfor %}
    case when sums.is_modelled then 'modelled' else 'computed' end as basis,
    sums.warning,
    (
        select string_agg(known.headline, ' ' order by known.code desc) from {{ caveats }} as known
        where known.code in ('only_arithmetic', 'deaths_on_our_ages', case when sums.is_modelled then 'modelled' end)
    ) as note
from sums
{% endmacro %}
