"""The published models. Each is a small function and one entry in its module's table."""
