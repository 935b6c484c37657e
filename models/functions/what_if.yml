models:
  - name: what_if
    description: >-
      The table function what_if(place, rates_of := null, cut := null, from_age := 0, to_age := null,
      sex := 'total'). It gives the years gained and the deaths avoided if a place had another's death
      rates at those ages, or its own less a share. See docs/people.md.
