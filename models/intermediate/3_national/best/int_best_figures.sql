{%- set period = 'area, residence, year_from, year_to, year' %}

with

findings as (
    select
        measures.*,
        gate.expectation
    from {{ ref('int_estimate_measures') }} as measures
    inner join {{ ref('estimates_gate') }} as gate using (table_id, age)
),

spikes as (
    select
        table_id as figure_id,
        max({{ caveat('spike', figure('spike'), "if(ex > nearby_ex, 'above', 'below')") }})
        filter (where expectation = 'periods_follow_their_neighbours') as caveat,
        max({{ caveat('sexes_off_total', figure('sexes_spike')) }})
        filter (where expectation = 'sexes_keep_to_their_total') as sexes_caveat
    from findings
    group by table_id
),

kept as (
    select
        chosen.* replace (  -- noqa: RF02
            concat_ws(chr(10), spikes.caveat, spikes.sexes_caveat, chosen.caveat) as caveat
        ),
        spikes.caveat as spike_caveat,
        spikes.caveat is not null as is_spike
    from {{ ref('int_chosen_estimates') }} as chosen
    left join spikes using (figure_id)
    where chosen.figure_id not in {{ withheld_from('best_estimates') }}
),

-- A total that was published, and then withheld, is not replaced by ours.
totals as (
    select * from {{ ref('int_chosen_estimates') }}
    where sex = 'total'
),

combined as (
    select
        {{ period }},
        'total' as sex,
        'all' as dimension,
        'all' as subgroup,
        arg_max(kept.source, (kept.priority, kept.sex)) as source,
        arg_max(kept.sex, (kept.priority, kept.sex)) as named_sex,
        sum({{ share_of_births('kept.sex') }} * kept.e0 order by kept.sex) as e0,
        'computed' as basis,
        {{ caveat('sexes_combined') }} as caveat,
        bool_and(kept.is_bundled) as is_bundled,
        bool_or(kept.is_spike) as is_spike
    from kept
    anti join totals using (area, residence, year)
    where kept.basis = 'official' and kept.sex != 'total'
    group by {{ period }}
    having count(*) = 2
),

figures as (
    select
        *,
        sex as named_sex
    from kept
    union all by name
    select * from combined
)

select
    figures.* exclude (named_sex, priority) replace (  -- noqa: RF02
        row_number() over (order by figures.area, figures.sex, figures.residence, figures.year)
            as figure_id
    ),
    infants.years as infant_years,
    infants.caveat as infant_caveat
from figures
left join {{ ref('int_infant_gaps') }} as infants
    on
        figures.named_sex = infants.sex
        {%- for column in ['source', 'area', 'residence', 'dimension', 'year_from', 'year_to'] %}
            and figures.{{ column }} = infants.{{ column }}
        {%- endfor %}
