select
    arg_min(source, priority) as source,
    true as is_bundled
from {{ ref('int_sources') }}
where role = 'official'

union all

-- HLD carries the official tables by sex that the papers used. One import of it is enough.
select
    min(source) as source,
    false as is_bundled
from {{ ref('int_sources') }}
where list_contains(string_split(evidence, ','), 'reference')
having count(*) > 0
