models:
  - name: int_record_segments
    description: >-
      The finest groups of households, which every population is a sum of. One row per segment.
