"""Files: reading rasters in any CRS, and writing outputs whole or not at all."""
