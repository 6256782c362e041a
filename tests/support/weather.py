"""Synthetic station records: seeded cloud under an extraterrestrial sun found by quadrature."""

import numpy as np

from slope_radiation.core import Table

from .ray_march import asce_sun, sun_path


def synthetic_watts(first, last, latitude, per_day=1, seed=0):
    """The dates, and mean W/m² as (days, records) in solar time."""
    dates = np.arange(np.datetime64(first), np.datetime64(last) + 1)
    top = []
    for date in dates:
        declination, factor = asce_sun(str(date))
        up = np.maximum(sun_path(np.radians(latitude), declination)[2], 0)
        top.append(1367 * factor * up.reshape(per_day, -1).mean(axis=1))
    return dates, np.round(top * np.random.default_rng(seed).uniform(0.2, 0.75, np.shape(top)), 2)


def daily_table(first, last, latitude, seed=0):
    dates, watts = synthetic_watts(first, last, latitude, seed=seed)
    rows = [[str(date), f"{value}"] for date, value in zip(dates, watts[:, 0])]
    return Table(f"station {seed}", ["date", "global radiation (W/m2)"], rows)


def hourly_table(first, last, latitude, seed=0):
    """Each row has the start of its hour, in solar time."""
    dates, watts = synthetic_watts(first, last, latitude, 24, seed)
    rows = [
        [f"{date} {hour:02}:00", f"{value}"]
        for date, day in zip(dates, watts)
        for hour, value in enumerate(day)
    ]
    return Table(f"station {seed}", ["time", "global radiation (W/m2)"], rows)
