"""A number, a raster, one station or several, each made into the same kind of record."""
