"""From a DEM to each cell's surface and horizon."""
