select /*+ repartition(1) */
    {{ row_key_within_source() }},
    {%- for column in life_table_results().split() %}
        {%- if column in ['ex_lower', 'ex_upper'] %}
            computed.ex {{ '-' if column == 'ex_lower' else '+' }} {{ z95() }} * computed.ex_se
            * coalesce(clusters.widening, 1) as {{ column }},
        {%- elif column == 'caveat' %}
            {{ plain_caveat_text('computed.caveat') }} as caveat,
        {%- else %}
            computed.{{ column }},
        {%- endif %}
    {%- endfor %}
    if(clusters.widening is null, 'counts', 'clusters') as limits_from,
    computed.caveat as caveat_codes
from {{ ref('int_record_life_tables') }} as computed
left join {{ ref('int_cluster_limits') }} as clusters using ({{ table_key() }}, age)
