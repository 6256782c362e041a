"""What needs a window. The algorithms run without it."""
