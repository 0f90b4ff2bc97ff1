"""Parameter studies: their file, their jobs, running them side by side, and their results."""
