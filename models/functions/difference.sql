{{ config(parameters=[
    'place_a', 'place_b', "measure := 'e0'", "sex := 'total'", "residence := 'total'",
    'period := null', 'sex_b := null', 'residence_b := null', 'period_b := null'
]) }}

{{ asked_difference(
    estimates=in_this_file(ref('front_estimates')),
    places=in_this_file(ref('front_places')),
    measures=in_this_file(ref('front_measures')),
    samples=in_this_file(ref('int_samples'))
) }}
