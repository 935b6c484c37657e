# Copy to .github/workflows/nightly.yml in your fork.
name: Nightly build

on:
  schedule:
    - cron: "15 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency: nightly

jobs:
  build:
    runs-on: ubuntu-latest
    env:
      JEEVAN_HOME: ${{ github.workspace }}/warehouse
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
      # The last database and the history, so that the run can say what moved.
      - uses: actions/cache@v5
        with:
          path: |
            warehouse/jeevan.duckdb
            warehouse/history
          key: warehouse-${{ github.run_id }}
          restore-keys: warehouse-
      - run: pip install --constraint requirements.txt .
      # Any `jeevan import` of your own files goes here.
      - run: sh examples/nightly.sh
        env:
          JEEVAN_POSTGRES_URL: ${{ secrets.JEEVAN_POSTGRES_URL }}
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: jeevan
          path: |
            warehouse/public
            warehouse/last_run.json
