table_name: chart_pandemic
schema: marts
main_dttm_col: date
uuid: c6268b73-4076-5e7b-8482-ac6a275e9b48
database_uuid: 96a993b1-e4e8-5548-9288-df41811669ad
version: 1.0.0
metrics:
- {metric_name: Years lost, expression: max(e0_loss)}
- {metric_name: Lower limit, expression: max(e0_loss_lower)}
- {metric_name: Upper limit, expression: max(e0_loss_upper)}
columns:
- {column_name: area, verbose_name: Area, type: TEXT}
- {column_name: year, verbose_name: Year, type: INTEGER}
- {column_name: date, verbose_name: Date, type: DATE, is_dttm: true}
- {column_name: e0_loss, verbose_name: Years lost, type: DOUBLE PRECISION}
- {column_name: e0_loss_lower, verbose_name: Lower limit, type: DOUBLE PRECISION}
- {column_name: e0_loss_upper, verbose_name: Upper limit, type: DOUBLE PRECISION}
- {column_name: e0_reading, verbose_name: Reading, type: TEXT}
- {column_name: srs_excess, verbose_name: By SRS, type: DOUBLE PRECISION}
- {column_name: srs_excess_lower, verbose_name: SRS lower, type: DOUBLE PRECISION}
- {column_name: srs_excess_upper, verbose_name: SRS upper, type: DOUBLE PRECISION}
- {column_name: registers_excess, verbose_name: By the registers, type: DOUBLE PRECISION}
- {column_name: registers_excess_lower, verbose_name: Registers lower, type: DOUBLE PRECISION}
- {column_name: registers_excess_upper, verbose_name: Registers upper, type: DOUBLE PRECISION}
- {column_name: srs_caveat, verbose_name: Srs caveat, type: TEXT}
- {column_name: registers_caveat, verbose_name: On the registers, type: TEXT}
