-- True of any life table, whatever its method. The radix is met to 1e-6 of a person.
select {{ table_key() }}
from {{ in_batch(ref('life_tables')) }}
group by {{ table_key() }}
having
    count(*) != count(distinct age)
    or abs(sum(dx) - 100000) > 1e-6
    or not bool_and(qx between 0 and 1)
    or not bool_and(ax > 0 and (width is null or ax < width))
    or not bool_and(ex > 0 and isfinite(ex))
