models:
  - name: int_breaks
    description: >-
      The years in which a source's rates shift in most areas, other than by a shock. One row per
      source and year.
