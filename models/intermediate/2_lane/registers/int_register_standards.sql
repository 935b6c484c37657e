select * from ({{ srs_standards(ref('int_register_counts')) }}) as standards
