models:
  - name: district_fits
    description: >-
      Regressions of e0 and e1 on l1. One row per fold, series and response. v0 to v4 give the
      curve's variance as a polynomial in q0 less q0_mean.
    config:
      materialized: by_source
