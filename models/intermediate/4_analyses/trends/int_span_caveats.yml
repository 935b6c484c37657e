models:
  - name: int_span_caveats
    description: >-
      What can pass for a change in mortality between two periods of a series. One row per span and
      use. A trend rests on all the periods of its span, and a decomposition on the two ends.
