-- The split by age is exact, since both the trend and the decomposition are linear.
select {{ table_key() }}
from {{ in_batch(ref('life_expectancy_losses')) }}
group by {{ table_key() }}
having abs(sum(contribution) - min(e0_loss)) > 1e-6
