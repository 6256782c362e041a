"""Models compared with a station's measurements, and fitted to them."""
