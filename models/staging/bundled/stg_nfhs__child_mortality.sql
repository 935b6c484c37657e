select
    {{ bundled("'nfhs_factsheets'") }} as source,
    area,
    'total' as sex,
    residence,
    year_from,
    year_to,
    unnest(['nmr', 'imr', 'u5mr']) as item,
    round(unnest([nmr, imr, u5mr]) / 1000, 12) as value,
    flag,
    'seeds/nfhs/nfhs_child_mortality.csv' as file
from {{ ref('nfhs_child_mortality') }}
