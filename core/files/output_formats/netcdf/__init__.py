"""Maps as NetCDF files that follow the CF conventions."""
