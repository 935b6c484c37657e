models:
  - name: baseline_fits
    description: >-
      What each figure would have been on its baseline's trend, and half its 95% interval. One row
      per figure that has four years or more.
