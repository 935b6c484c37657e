"""From a file, an archive or a DataFrame to sheets of cells."""
