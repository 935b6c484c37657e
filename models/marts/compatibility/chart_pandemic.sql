with

excess as (select * from {{ ref('excess_deaths') }}),

losses as (
    select * from {{ ref('life_expectancy_losses') }}
    where source in {{ bundled_with_role('official_rates') }} and dimension = 'all' and age = 0
)

select
    area,
    registers.year,
    registers.date,
    losses.e0_loss,
    losses.e0_loss_lower,
    losses.e0_loss_upper,
    losses.reading as e0_reading,
    {%- for name in ['srs', 'registers'] %}
        {%- for side in ['', '_lower', '_upper'] %}
            {{ name }}.excess{{ side }} as {{ name }}_excess{{ side }},
        {%- endfor %}
    {%- endfor %}
    srs.caveat as srs_caveat,
    registers.caveat as registers_caveat,
    srs.caveat_codes as srs_caveat_codes,
    registers.caveat_codes as registers_caveat_codes
from excess as registers
left join excess as srs using (area, year)
left join losses using (area, year)
where
    registers.source in {{ bundled_with_role('register') }}
    and srs.source in {{ bundled_with_role('vital_rates') }}
order by area, registers.year
