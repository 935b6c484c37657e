-- Every checked table must come out of the build, or be listed as suppressed.
select {{ table_key() }} from {{ ref('int_mortality') }}
where
    purpose in ('computed', 'published') and table_id not in (
        select gate.table_id from {{ in_batch(ref('quality_gate')) }} as gate
        where gate.severity = 'suspect'
    )
except
select {{ table_key() }} from {{ ref('life_expectancy') }}
except
select {{ table_key() }} from {{ in_batch(ref('life_tables')) }}
group by {{ table_key() }}
having min(age) > 0
except
select {{ table_key() }} from {{ ref('survey_estimates') }}
where is_suppressed
