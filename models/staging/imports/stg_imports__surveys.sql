{{ survey_names() }}
