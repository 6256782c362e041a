"""Whole rasters: a request is cut into tile jobs, and their results are written as they come."""
