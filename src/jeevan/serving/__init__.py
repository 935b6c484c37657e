"""The marts, delivered elsewhere: as files, or to PostgreSQL."""
