-- One misspelt name in either seed would leave a whole state without its weights.
select * from {{ ref('district_mortality') }}
where source = {{ bundled("'ahs_2012_13'") }} and population is null
