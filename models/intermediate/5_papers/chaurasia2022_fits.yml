models:
  - name: chaurasia2022_fits
    description: Joinpoint regression of the paper's series. One row per series_id and segment.
