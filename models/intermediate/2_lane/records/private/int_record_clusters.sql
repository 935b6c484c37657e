with

clusters as (
    select
        source,
        survey,
        area,
        cluster,
        min(stratum) as stratum
    from {{ person_records() }}
    where cluster is not null
    group by source, survey, area, cluster
)

select
    *,
    row_number() over (partition by source, survey order by area, stratum, cluster)
    % {{ whole_number_var('replicates', 10) }} as replicate
from clusters
