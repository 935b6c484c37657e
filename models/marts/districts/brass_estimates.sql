{%- set key = 'source, state, district, sex, residence, year_from, family, mothers_age' %}

{{ with_lgd_code(worded(in_batch(ref('int_brass_estimates')), key), key) }}
