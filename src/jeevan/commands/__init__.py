"""The flags, and one module per command: it parses, calls and prints."""
