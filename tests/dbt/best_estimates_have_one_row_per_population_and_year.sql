-- The mart exists so that nobody has to choose between rows.
select area
from {{ ref('best_estimates') }}
group by area, sex, residence
having count(*) != count(distinct year) or count(*) filter (where is_latest) != 1
