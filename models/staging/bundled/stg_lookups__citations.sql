select
    {{ bundled('citations.source') }} as source,
    citations.source as usual_name,
    citations.* exclude (source)  -- noqa: RF02
from {{ ref('citations') }} as citations
