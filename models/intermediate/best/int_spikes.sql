select
    {{ table_key('measures') }},
    {{ caveat(
        'spike', figure('measures.spike'), "if(measures.ex > measures.nearby_ex, 'above', 'below')"
    ) }} as caveat
from {{ ref('int_estimate_measures') }} as measures
inner join {{ ref('estimates_gate') }} as gate using (table_id, age)
where gate.expectation = 'periods_follow_their_neighbours'
