models:
  - name: int_district_anchors
    description: >-
      The levels that districts are anchored to. One row per fold, source, area, sex and period.
      Each sex's is that of both together, moved by the gap between them, so the three always agree.
