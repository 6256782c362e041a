from support.qgis_fixtures import dem, flat, layer, run, station  # noqa: F401
