"""What one cell means. Nothing here knows of sheets or files."""
