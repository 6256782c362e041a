"""From a file as its network wrote it to `Readings`. Nothing here knows about the sun."""
