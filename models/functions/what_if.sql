{{ config(parameters=[
    'place', 'rates_of := null', 'cut := null', 'from_age := 0', 'to_age := null', "sex := 'total'"
]) }}

{{ asked_what_if(
    estimates=in_this_file(ref('front_estimates')),
    places=in_this_file(ref('front_places')),
    rates=in_this_file(ref('int_rates_by_age')),
    caveats=in_this_file(ref('caveats'))
) }}
