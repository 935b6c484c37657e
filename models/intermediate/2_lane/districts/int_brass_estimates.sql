with

children as (
    select * from {{ ref('stg_imports__children') }}
    where not is_superseded and {{ gate_is_open() }}
),

estimates as ({{ brass_estimates('children', ref('trussell_coefficients'), coded=true) }})

select * from estimates
