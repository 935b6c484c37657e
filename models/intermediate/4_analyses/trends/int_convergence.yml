models:
  - name: int_convergence
    description: marts.convergence, with its caveats still coded.
