exposures:
  - name: report
    label: The HTML report
    type: dashboard
    description: What `jeevan report` draws.
    owner: {name: Jeevan}
    depends_on:
      - ref('crossover_years')
      - ref('crossovers')
      - ref('data_quality')
      - ref('decompositions')
      - ref('district_life_expectancy')
      - ref('forecast_populations')
      - ref('forecasts')
      - ref('group_gaps')
      - ref('life_expectancy')
      - ref('life_tables')
      - ref('replication')
      - ref('sources')
      - ref('trend_fits')
      - ref('trends')
      - ref('state_tiles')

  - name: bi_tools
    label: BI tools
    type: application
    description: Every mart, as `jeevan export` and `jeevan publish` deliver it.
    owner: {name: Jeevan}
    depends_on:
      - ref('aging_rates')
      - ref('area_facts')
      - ref('baseline_accuracy')
      - ref('best_estimates')
      - ref('brass_estimates')
      - ref('child_mortality')
      - ref('complete_life_tables')
      - ref('convergence')
      - ref('crossover_decomposition')
      - ref('crossover_levels')
      - ref('crossover_years')
      - ref('crossovers')
      - ref('data_quality')
      - ref('death_registration')
      - ref('decompositions')
      - ref('district_accuracy')
      - ref('district_life_expectancy')
      - ref('district_models')
      - ref('district_mortality')
      - ref('excess_deaths')
      - ref('forecast_accuracy')
      - ref('forecast_populations')
      - ref('forecasts')
      - ref('gaps')
      - ref('gompertz_lines')
      - ref('group_gaps')
      - ref('lee_carter_ages')
      - ref('lee_carter_fitted')
      - ref('lee_carter_index')
      - ref('life_expectancy')
      - ref('life_expectancy_losses')
      - ref('life_tables')
      - ref('lifespan_inequality')
      - ref('model_life_tables')
      - ref('populations')
      - ref('replication')
      - ref('small_state_accuracy')
      - ref('sources')
      - ref('survey_counts')
      - ref('survey_estimates')
      - ref('trend_fits')
      - ref('trends')
      - ref('vital_rates')
      - ref('int_mart_keys')
