"""A surface model and a canopy, made from a ground DEM and outlines with heights."""
