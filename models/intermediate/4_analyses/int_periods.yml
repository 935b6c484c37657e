models:
  - name: int_periods
    description: >-
      Every population's periods, and the series that they belong to. One row per population and
      period. A best estimate is here twice: under its own source, and under best_estimates. The own
      series is the source's periods, for trends. The steady series is the smoothed one where there
      is one, since annual noise would pass for crossing over or for spread between states.
