with

hazards as (
    select
        hazards.*,
        windows.history_from,
        windows.year_to
    from {{ ref('int_child_hazards') }} as hazards
    inner join {{ ref('int_survey_windows') }} as windows using (source, survey, area)
),

-- Limits are set on the logarithm of the hazard, which keeps them above zero.
probabilities as (
    select
        *,
        1 - exp(-hazard) as q,
        1 - exp(-hazard * exp(-margin / nullif(hazard, 0))) as q_lower,
        1 - exp(-hazard * exp(margin / nullif(hazard, 0))) as q_upper
    from hazards
)

select
    {{ population_key() }},
    history_from as year_from,
    year_to,
    cast((history_from + year_to) / 2 as double) as year,
    {%- for name, months in [('neonatal', 1), ('q0', 12), ('q5', 60)] %}
        {%- for side in ['', '_lower', '_upper'] %}
            min(q{{ side }}) filter (where months = {{ months }}) as {{ name }}{{ side }},
        {%- endfor %}
    {%- endfor %}
    too_thin is not null as is_suppressed,
    too_thin as reason,
    {{ date_of('(history_from + year_to) / 2') }} as date
from probabilities
group by {{ population_key() }}, history_from, year_to, too_thin
order by {{ population_key() }}, year_to
