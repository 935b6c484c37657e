models:
  - name: int_districts
    description: Today's districts, with the people of 2011 whom each has inherited. One row each.
