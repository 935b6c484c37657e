{{ config(materialized='view') }}

select
    records.source,
    records.survey,
    segments.segment_id,
    clusters.replicate,
    records.record,
    records.sex,
    records.weight,
    records.interview,
    records.window_months,
    records.age,
    records.age_unit,
    records.born,
    records.died_year,
    records.died_month
from {{ person_records() }} as records
inner join {{ ref('int_record_segments') }} as segments
    on
        records.source = segments.source
        {%- for column in ['survey', 'area', 'residence', 'caste', 'religion', 'wealth'] %}
            and records.{{ column }} is not distinct from segments.{{ column }}
        {%- endfor %}
left join {{ ref('int_record_clusters') }} as clusters
    on
        records.source = clusters.source
        and records.survey = clusters.survey
        and records.area = clusters.area
        and records.cluster = clusters.cluster
