models:
  - name: district_schooling_fits
    description: >-
      How child mortality differs with schooling within a state, and how much of a difference lasts
      a year. One row per state of the Annual Health Survey that is left out, and one with none left
      out.
