with

finished as (
    {{ finished_life_tables(
        ref('int_life_table_inputs'), ref('int_computed_life_tables'),
        clusters=ref('int_cluster_limits'), boundaries=ref('int_period_boundaries'),
        coded=true, with_se=true
    ) }}
)

select
    finished.* replace (  -- noqa: RF02
        nullif(concat_ws(chr(10), finished.caveat, if(finished.age = 0, infants.caveat, null)), '')
            as caveat
    )
from finished
left join {{ ref('int_infant_gaps') }} as infants using ({{ table_key() }})
