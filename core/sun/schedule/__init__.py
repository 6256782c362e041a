"""What each band of a map, or each row of a table, covers: on the calendar, and under the sun."""
