with

printed as (
    select
        *,
        -- Chiang's, as the paper has them.
        if(age = 0, 0.1, width / 2) as ax,
        lead(ex) over (partition by dimension, subgroup, sex order by age) as next_ex
    from {{ ref('kumari2020_group_ex') }}
),

-- ex = ax + px (width - ax + the next ex), solved for qx.
probabilities as (
    select
        *,
        1 - (ex - ax) / (next_ex + width - ax) as qx
    from printed
)

select
    'nfhs4' as source,
    'India' as area,
    sex,
    dimension,
    subgroup,
    2015 as year_from,
    2016 as year_to,
    age,
    width,
    coalesce(qx / (width - (width - ax) * qx), 1 / ex) as mx,
    ex,
    -- The interval of Hindu men at age 10 repeats the row above, and so misses its own ex.
    case when ex between ex_lower - 0.05 and ex_upper + 0.05 then ex_lower end as printed_lower,
    case when ex between ex_lower - 0.05 and ex_upper + 0.05 then ex_upper end as printed_upper,
    'printed ex' as basis,
    {{ caveat('derived_from_ex') }} as caveat,
    'seeds/papers/kumari2020_group_ex.csv' as file
from probabilities
