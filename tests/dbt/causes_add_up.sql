-- To all deaths, and to the gap that marts.gaps splits by age.
select {{ cause_set_key() }} from {{ ref('causes_of_death') }}
where part_of is null
group by all
having abs(sum(share) - 1) > 1e-6

union all

select {{ cause_set_key() }} from {{ ref('gaps_by_cause') }}
where part_of is null
group by {{ cause_set_key() }}, comparison
having abs(sum(contribution) - max(e0_gap)) > 1e-6
