models:
  - name: int_spikes
    description: >-
      The best estimates that stand apart from both neighbouring periods, with their caveat. One row
      per population and period, under its own source.
