table_name: chart_forecasts
schema: marts
main_dttm_col: date
uuid: 7602ebc3-c020-51a0-b5b9-4fdf47e4fe3f
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Observed, expression: max(observed_e0)}
- {metric_name: Forecast, expression: max(forecast_e0)}
- {metric_name: Lower limit, expression: max(forecast_lower)}
- {metric_name: Upper limit, expression: max(forecast_upper)}
columns:
- {column_name: area, verbose_name: Area, type: TEXT}
- {column_name: year, verbose_name: Year, type: INTEGER}
- {column_name: date, verbose_name: Date, type: DATE, is_dttm: true}
- {column_name: observed_e0, verbose_name: Observed, type: DOUBLE PRECISION}
- {column_name: forecast_e0, verbose_name: Forecast, type: DOUBLE PRECISION}
- {column_name: forecast_lower, verbose_name: Lower limit, type: DOUBLE PRECISION}
- {column_name: forecast_upper, verbose_name: Upper limit, type: DOUBLE PRECISION}
- {column_name: caveat, verbose_name: Caveat, type: TEXT}
