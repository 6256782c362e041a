"""Planes at single places, through many days."""
