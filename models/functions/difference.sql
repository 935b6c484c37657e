{{ config(parameters=[
    'place_a', 'place_b', "measure := 'e0'", "sex := 'total'", "residence := 'total'",
    'period := null', 'sex_b := null', 'residence_b := null', 'period_b := null'
]) }}
{#- With no database's name, so that it works in a file that is attached under any. #}
{%- set tables = {} %}
{%- for name, relation in {
    'estimates': ref('front_estimates'), 'places': ref('front_places'),
    'measures': ref('front_measures'), 'samples': ref('int_samples')
}.items() %}
    {%- do tables.update({name: relation.schema ~ '.' ~ relation.identifier}) %}
{%- endfor %}

{{ asked_difference(**tables) }}
