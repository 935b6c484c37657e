models:
  - name: quality_gate
    description: >-
      Great Expectations' findings on all inputs. One row per check and table. A test on this
      model stops the build at any error.
    config:
      materialized: by_source
