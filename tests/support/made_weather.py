"""One made-up weather, in any form that a user could bring it. Nothing here is the engine's."""

import numpy as np

from slope_radiation.core import Measured, Station, StationOptions, Table, TimeLabel

from .grids import write_netcdf, write_series

HOUR, DAY = 3600, 86400


def above_the_air(seconds, latitude, longitude):
    """W/m² on the horizontal at moments since 1970, by the Astronomical Almanac's short sun."""
    days = seconds / DAY - 10957.5
    anomaly = np.radians(357.528 + 0.9856003 * days)
    ecliptic = np.radians(280.46 + 0.9856474 * days + 1.915 * np.sin(anomaly))
    tilt, phi = np.radians(23.439), np.radians(latitude)
    declination = np.arcsin(np.sin(tilt) * np.sin(ecliptic))
    ascension = np.arctan2(np.cos(tilt) * np.sin(ecliptic), np.cos(ecliptic))
    omega = np.radians(280.4606 + 360.98564737 * days + longitude) - ascension
    sine = np.sin(phi) * np.sin(declination) + np.cos(phi) * np.cos(declination) * np.cos(omega)
    return 1361 * (1 + 0.033 * np.cos(anomaly)) * np.maximum(sine, 0)


def steps_between(first, last, step):
    """The starts and ends, in seconds, of the hours, days or months that hold some dates."""
    unit = {"hours": "h", "days": "D", "months": "M"}[step]
    first, last = (np.datetime64(day, "D") for day in (first, last))
    end = last + 1 if step != "months" else last.astype("M8[M]") + 1
    edges = np.arange(first.astype(f"M8[{unit}]"), end.astype(f"M8[{unit}]") + 1)
    seconds = edges.astype("M8[s]").astype(np.int64)
    return seconds[:-1], seconds[1:]


def watts(starts, ends, latitude, longitude, clearness, salt=0.0):
    """Means under cloud that changes with each step, and that is the same in any file."""
    hourly = ends[0] - starts[0] == HOUR
    count = 6 if hourly else 24 * 37
    moments = starts[:, None] + (ends - starts)[:, None] * (np.arange(count) + 0.5) / count
    top = above_the_air(moments - (0 if hourly else 240 * longitude), latitude, longitude)
    cloud = 1 + 0.25 * np.sin(12.9898 * (starts // HOUR) + salt) ** 3
    return clearness * cloud * top.mean(axis=1)


def write_grid(path, starts, ends, latitudes, longitudes, values):
    """Mean W/m² as (steps, latitudes, longitudes), in a NetCDF file with bounds."""
    bounds = np.column_stack([starts, ends]) / HOUR
    variables = {"rsds": (np.asarray(values, "f4"), {"units": "W m-2"})}
    since, nodes = "hours since 1970-01-01", {"latitudes": latitudes, "longitudes": longitudes}
    return write_series(path, variables, bounds.mean(axis=1), since, bounds=bounds, **nodes)


def grid_in_form(form, path, starts, ends, latitudes, longitudes, values):
    """The same weather as in `write_grid`, with the options that its form needs."""
    since, flux = "hours since 1970-01-01", {"units": "W m-2"}
    nodes, bounds = {"latitudes": latitudes, "longitudes": longitudes}, np.c_[starts, ends] / HOUR
    if form == "local time":
        write_series(path, {"rsds": (values, flux)}, starts / HOUR - 3.5, since, **nodes)
        return Measured(path, time_zone="-03:30", time_label=TimeLabel.START)
    if form == "running totals":
        totals = np.concatenate([0 * values[:1], HOUR * values.cumsum(axis=0)])
        times = np.append(starts[0], ends) / HOUR
        return Measured(
            write_series(path, {"ssrd": (totals, {"units": "J m-2"})}, times, since, **nodes)
        )
    if form == "parts":
        parts = {"rsdsdir": (0.4 * values, flux), "rsdsdiff": (0.6 * values, flux)}
        return Measured(write_series(path, parts, bounds[:, 0], since, bounds=bounds, **nodes))
    east, north = np.meshgrid(longitudes, latitudes)
    north[0, 0] += 2e-5  # or it would be taken for plain rows and columns
    axes = {"time": (bounds[:, 0], {"units": since, "bounds": "edges"}), "two": ([0.0, 1], {})}
    axes |= {name: (np.arange(float(size)), {}) for name, size in zip("ji", east.shape)}
    variables = {"lat": ("ji", north, {}), "lon": ("ji", (east + 180) % 360 - 180, {})}
    variables |= {"edges": (["time", "two"], bounds, {}), "rsds": (["time", *"ji"], values, flux)}
    return Measured(write_netcdf(path, axes, variables))


def station_of(starts, ends, values, place=None, name="made up", **options):
    """`place` is latitude, longitude and elevation. Hours are in UTC, and NaN is a gap."""
    unit = {HOUR: "m", DAY: "D"}.get(ends[0] - starts[0], "M")
    stamps = starts.astype("M8[s]").astype(f"M8[{unit}]").astype(str)
    rows = [[t, "" if np.isnan(v) else f"{v:.5f}"] for t, v in zip(stamps.tolist(), values)]
    said = dict(zip(("latitude", "longitude", "elevation"), place or ()))
    if unit == "m":
        said.update(utc_offset=0, time_label=TimeLabel.START)
    table = Table(name, ["date", "global radiation (W/m2)"], rows)
    return Station(table, StationOptions(**said), **options)
