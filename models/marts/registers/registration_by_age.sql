{{ worded(ref('int_registration_by_age'), 'area, sex, year, age', without='has_usable_ages') }}
