"""Stations, grids and numbers, made into one checked record."""
