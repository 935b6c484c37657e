-- Otherwise the districts and the state would be two answers to one question.
select
    estimates.state,
    estimates.sex
from {{ ref('best_district_estimates') }} as estimates
inner join {{ ref('districts') }} as districts using (lgd_code)
group by estimates.state, estimates.sex
having abs(weighted_avg(estimates.e0 - estimates.state_e0, districts.census_weight)) > 0.01
