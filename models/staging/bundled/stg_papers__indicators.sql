select
    'dubey2015' as source,
    area,
    sex,
    year as year_from,
    year as year_to,
    'Table ' || paper_table as item,
    e0 as ex,
    q_per_1000 / 1000 as qx,
    'seeds/papers/dubey2015_indicators.csv' as file
from {{ ref('dubey2015_indicators') }}

union all

select
    'sarma2014' as source,
    area,
    'total' as sex,
    year_from,
    year_to,
    'Table 4' as item,
    e0 as ex,
    q0 as qx,
    'seeds/papers/sarma2014_states.csv' as file
from {{ ref('sarma2014_states') }}

union all

select
    'kumari2020' as source,
    'India' as area,
    sex,
    2015 as year_from,
    2016 as year_to,
    dimension || ' ' || subgroup || ', age ' || age as item,
    ex,
    null as qx,
    'seeds/papers/kumari2020_group_ex.csv' as file
from {{ ref('kumari2020_group_ex') }}

{% for column in ['printed_45q15', 'printed_70q0'] %}
    union all

    select
        'kumari2020' as source,
        'India' as area,
        sex,
        2015 as year_from,
        2016 as year_to,
        dimension || ' ' || subgroup || ', {{ column }}' as item,
        null as ex,
        {{ column }} as qx,
        'seeds/papers/kumari2020_group_mortality.csv' as file
    from {{ ref('kumari2020_group_mortality') }}
{% endfor %}
