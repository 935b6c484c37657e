"""What every other folder may use: errors, paths, lookups, SQL and notes to the user."""
