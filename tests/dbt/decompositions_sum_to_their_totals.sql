-- A decomposition that leaves a remainder would misstate every age's share.
select 'decompositions' as mart
from {{ in_batch(ref('decompositions')) }}
group by {{ population_key() }}, method, start_year, end_year
having abs(sum(contribution) - min(e0_change)) > 1e-9

union all

select 'gaps' as mart
from {{ in_batch(ref('gaps')) }}
group by {{ table_key() }}, comparison, method
having abs(sum(contribution) - min(e0_gap)) > 1e-9

union all

select 'crossover_decomposition' as mart
from {{ in_batch(ref('crossover_decomposition')) }}
where abs(below + above - gap_change) > 1e-9
