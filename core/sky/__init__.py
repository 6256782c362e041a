"""Radiation on open, horizontal ground, from a clear-sky model or from measurements."""
