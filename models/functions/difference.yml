models:
  - name: difference
    description: >-
      The table function difference(place_a, place_b, measure := 'e0', sex := 'total', residence :=
      'total', period := null, sex_b := null, residence_b := null, period_b := null). It gives the
      first figure in `estimates` less the second, with its 95% limits and p-value. See
      docs/sampling-error.md.
