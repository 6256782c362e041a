"""From `Readings` to a `Record`, checked against the sun. Nothing here knows about files."""
