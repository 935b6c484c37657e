select * exclude (sex, residence) from {{ ref('small_state_trials') }}
where sex = 'total' and residence = 'total'
order by area
