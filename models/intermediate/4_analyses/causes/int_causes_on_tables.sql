select * from (
    {{ shares_on_tables(ref('int_cause_shares'), ref('int_cause_sets'), ref('int_period_tables')) }}
) as shares
