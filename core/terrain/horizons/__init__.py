"""What hides the sky from each cell. `sun/shadows` turns that into times."""
