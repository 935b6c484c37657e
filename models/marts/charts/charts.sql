select * replace ({{ bundled('listed.default_source') }} as default_source)  -- noqa: RF02
from {{ ref('chart_list') }} as listed
order by listed.chart
