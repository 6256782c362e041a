"""Synthetic stations, whose clear skies are worked out here and not by the plugin."""

import numpy as np

from slope_radiation.core import Station, StationOptions, Table

from .ray_march import asce_sun, sun_path


class Site:
    """At longitude 0, so that UTC is mean solar time."""

    def __init__(self, latitude=40.0, elevation=800.0, days=730):
        self.latitude, self.elevation = latitude, elevation
        self.dates = np.datetime64("2021-01-01") + np.arange(days)
        suns = [asce_sun(str(date)) for date in self.dates]
        ups = [np.maximum(sun_path(np.radians(latitude), sun[0])[2], 0) for sun in suns]
        self.sin = np.array([up.reshape(288, -1).mean(axis=1) for up in ups])
        self.top = 1367 * np.array(suns)[:, 1:] * self.sin

    def lee(self, transmission):
        """Annear and Wells Eqs 18, 20 and 21, every five minutes."""
        sin = np.maximum(self.sin, 0.005)
        reflected = np.minimum(1.18 * np.degrees(np.arcsin(sin)) ** -0.77, 1)
        return self.top * (1.49 * transmission - 0.5) ** (1 / sin) * (1 + reflected)

    def asce(self, turbidity, vapor_pressure=1.0):
        """Allen Eqs 17-19 and 23-26, by day."""
        sin = (self.sin**2).sum(axis=1) / self.sin.sum(axis=1)
        pressure = 101.3 * (1 - 0.0065 * self.elevation / 293) ** 5.26
        water = 0.14 * vapor_pressure * pressure + 2.1
        beam = 0.98 * np.exp(-0.00146 * pressure / (turbidity * sin) - 0.075 * (water / sin) ** 0.4)
        return (beam + 0.35 - 0.36 * beam) * self.top.mean(axis=1)

    def weather(self, clear_share=0.4, noise=0.015, seed=0):
        """Each day's share of the clear sky, with the sensor's noise, and which days are clear."""
        random = np.random.default_rng(seed)
        clear = random.random(len(self.dates)) < clear_share
        cloud = np.where(clear, 1, random.uniform(0.2, 0.93, len(clear)))
        return cloud * random.normal(1, noise, len(clear)), clear

    def station(self, watts, use_humidity=False, **columns):
        """`watts` is by day, or by day and record."""
        times = self.dates
        if np.ndim(watts) == 2:
            minutes = np.arange(0, 1440, 1440 // watts.shape[1]).astype("timedelta64[m]")
            times = (times[:, None] + minutes).ravel()
        values = np.column_stack([np.ravel(each) for each in (watts, *columns.values())])
        rows = [
            [str(time), *("" if np.isnan(value) else f"{value:.4f}" for value in row)]
            for time, row in zip(times, values)
        ]
        options = StationOptions(
            units=1,
            utc_offset=0,
            time_label=1,
            latitude=self.latitude,
            longitude=0,
            elevation=self.elevation,
        )
        table = Table("synthetic <b>", ["time", "ghi", *columns], rows)
        return Station(table, options, use_humidity=use_humidity)
