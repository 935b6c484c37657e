models:
  - name: joinpoint_fits
    description: Joinpoint regression of every e0 series. One row per series_id and segment.
