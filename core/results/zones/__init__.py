"""Radiation summed over polygons, with no raster in between."""
