models:
  - name: int_source_periods
    description: >-
      Each figure of life expectancy, with what can set it apart from others in its series. One row
      per population and period.
