"""The table of `points`: series at sites."""
