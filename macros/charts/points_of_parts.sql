{#- The points of the charts of districts, social groups, causes and users' registers. -#}
{% macro points_of_parts(
    chart_levels, fitted_registers, district_life_expectancy, best_district_estimates, group_gaps,
    causes_of_death
) %}
{%- set warning = plain_caveat_text("'from_infants_alone'") %}

{%- set people = 'source, area, sex, residence' %}
{%- set limits = 'e0 as value, e0_lower as value_lower, e0_upper as value_upper' %}

with

levels as (select * from {{ chart_levels }}),

twins as (
    select distinct
        source,
        fitted_from
    from {{ fitted_registers }}
),

older_districts as (
    select
        * exclude (caveat, caveat_codes, caveat_warnings),
        concat_ws(' ', {{ warning }}, caveat) as caveat,
        concat_ws(',', 'from_infants_alone', caveat_codes) as caveat_codes,
        concat_ws(' ', {{ warning }}, caveat_warnings) as caveat_warnings
    from {{ district_life_expectancy }}
    where is_default
)

select
    source,
    state as area,
    sex,
    'total' as residence,
    'districts' as chart,
    {{ period_label() }} as variant,
    district as label,
    lgd_code,
    {{ limits }},
    {{ period_label() }} as period,
    'modelled' as basis,
    {{ passed_caveat() }}
from {{ best_district_estimates }}

union all by name

select
    source,
    coalesce(state, 'No state given') as area,
    sex,
    residence,
    'districts' as chart,
    {{ period_label() }} as variant,
    year_to as recency,
    coalesce(district, 'The whole state') as label,
    lgd_code,
    {{ limits }},
    {{ period_label() }} as period,
    'modelled' as basis,
    {{ passed_caveat() }}
from older_districts

union all by name

select
    {{ people }},
    'groups' as chart,
    'by ' || dimension || ', ' || period as variant,
    year_to + (year_to - year_from) / 1000 as recency,
    subgroup as label,
    -e0 as x,
    {{ limits }},
    period,
    basis,
    if(
        dimension like '%caste%',
        'SC are the Scheduled Castes, ST the Scheduled Tribes, and OBC the Other Backward Classes.',
        null
    ) as summary,
    {{ passed_caveat() }}
from levels
where dimension != 'all'

union all by name

select
    {{ people }},
    'group_gaps' as chart,
    'by ' || dimension || ', ' || {{ period_label() }} as variant,
    year_to + (year_to - year_from) / 1000 as recency,
    subgroup as series,
    {{ bar_by_age() }},
    concat_ws(
        ' ', printf('In all, %+.1f years against %s.', e0_gap, reference_group), reference_note
    ) as summary,
    {{ passed_caveat() }}
from {{ group_gaps }}

union all by name

select
    cause_source as source,
    area,
    sex,
    residence,
    'causes' as chart,
    {{ period_label() }} as variant,
    -- The period that has the most causes comes first.
    count(*) over (partition by {{ cause_set_key() }}) + year / 1e4 as recency,
    coalesce(cause || ' (in ' || part_of || ')', cause) as label,
    if(part_of is null, null, 'Part of another cause') as series,
    -years_lost as x,
    years_lost as value,
    {{ period_label() }} as period,
    {{ passed_caveat() }}
from {{ causes_of_death }}
where dimension = 'all'

union all by name

select
    twins.source,
    coalesce({{ part_of_area('levels.area', 'state') }}, levels.area) as area,
    levels.sex,
    levels.residence,
    'own_register' as chart,
    levels.period as variant,
    levels.year_to as recency,
    if(levels.source = twins.source, 'Corrected or smoothed', 'As registered') as series,
    coalesce({{ part_of_area('levels.area', 'district') }}, 'All of ' || levels.area) as label,
    {{ limits }},
    levels.period,
    if(levels.source = twins.source, 'modelled', 'computed') as basis,
    levels.source as credit,
    {{ passed_caveat('levels') }}
from twins
inner join levels on levels.source in (twins.source, twins.fitted_from)
where levels.dimension = 'all'

{% endmacro %}
