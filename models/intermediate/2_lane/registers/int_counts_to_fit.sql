select *
from ({{ counts_to_fit(ref('int_register_counts'), ref('int_register_standards')) }}) as counts
