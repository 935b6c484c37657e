-- Every checked table must come out of the build, or be listed as suppressed.
select {{ table_key() }} from {{ ref('int_checked_mortality') }}
except
select {{ table_key() }} from {{ ref('life_expectancy') }}
except
select {{ table_key() }} from {{ ref('life_tables') }}
group by {{ table_key() }}
having min(age) > 0
except
select {{ table_key() }} from {{ ref('survey_estimates') }}
where is_suppressed
