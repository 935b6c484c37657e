models:
  - name: int_replication_sarma2014
    description: >-
      Tables 4 to 6 of Sarma and Choudhury (2014), from the equations in their Table 3.
