# profiles.yml and profiles/profiles.yml are the same, since Git on Windows makes no links.
jeevan:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      # The plugin puts it in $JEEVAN_HOME, or in the folder where `jeevan build` works aside.
      path: jeevan.duckdb
      threads: 3
      config_options:
        # BI drivers built on DuckDB 1.x cannot open a newer storage format.
        storage_compatibility_version: v1.0.0
        # Past this, DuckDB spills to a folder beside the database.
        memory_limit: "{{ env_var('JEEVAN_MEMORY_LIMIT', '') or '1500MB' }}"
      plugins:
        - module: jeevan.warehouse.dbt_plugin

    # In this process, as Spark's own settings direct. docs/large-records.md covers clusters.
    spark:
      type: spark
      method: session
      host: localhost
      schema: jeevan
      threads: 1
      server_side_parameters:
        # The life table has more steps than Spark resolves by default.
        spark.sql.analyzer.maxIterations: "1000"
        # In local mode the driver does all the work, and runs out of the default 1 GB.
        spark.driver.memory: "{{ env_var('JEEVAN_SPARK_MEMORY', '') or '4g' }}"
        # One task holds dozens of the life table's sorts, and each takes a page of up to 64 MB.
        spark.buffer.pageSize: 2m
        # Spark compiles code for every step, which can fill the default cache and stop the JVM.
        spark.driver.extraJavaOptions: -XX:ReservedCodeCacheSize=512m
