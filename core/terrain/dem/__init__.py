"""Reading a DEM as it comes: its heights, their unit, and where its cells lie."""
