"""What users have stored under $JEEVAN_HOME, and its format."""
