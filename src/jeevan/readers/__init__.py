"""Opens the files that users bring, plans how to read them, and gives their figures as rows."""
