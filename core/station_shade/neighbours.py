"""What stations say about each other: the light in their gaps, and whether one is off."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Dates, Floats, ratio
from ..base.location import Location
from ..base.messages import Feedback, tr
from ..sun.position import noon_sun
from ..weather.record.ghi_record import Sensor
from ..weather.stations.checking.filling import HIGHEST_INDEX, filled
from .clear_records import clear_ghi_in, sun_in_records

#: A sensor is suspect if it differs from the others by this share, over at least so many days.
_SUSPECT_BIAS, _FEWEST_DAYS = 0.15, 28


class _Known:
    """A sensor's own records, with NaN for its gaps, and the clear sky in each."""

    def __init__(self, sensor: Sensor, at: Location, dates: Dates) -> None:
        self.sensor, self.at = sensor, at
        self.ghi = sensor.ghi if sensor.gaps is None else np.where(sensor.gaps, np.nan, sensor.ghi)
        sun = noon_sun(dates, np.radians(at.longitude))
        self.clear = clear_ghi_in(
            sun_in_records(sensor, np.radians(at.latitude), sun), sensor.elevation
        )
        days, count = sensor.ghi.shape
        self.edges = sensor.start_hour / 24 + np.arange(days * count + 1) / count  # in days

    def index_between(self, edges: Floats) -> Floats:
        """Its clear-sky index in another's records. NaN where it lacks half of the light."""
        known = np.isfinite(self.ghi)

        def summed(values: Floats) -> Floats:
            return np.diff(np.interp(edges, self.edges, np.append(0, np.cumsum(values))))

        clear = summed(self.clear * known)
        index = np.minimum(ratio(summed(np.nan_to_num(self.ghi)), clear), HIGHEST_INDEX)
        return np.where(clear > 0.5 * summed(self.clear) + 1e-6, index, np.nan)

    def predicted_by(self, others: Sequence[_Known]) -> Floats:
        """As a map would have it, were this station left out. NaN where no other has a value."""
        total, weights = np.zeros((2, self.ghi.size))
        for other in others:
            index, weight = (
                other.index_between(self.edges),
                1 / (self.at.kilometres_to(other.at) ** 2 + 1e-6),
            )
            total += weight * np.nan_to_num(index)
            weights += weight * np.isfinite(index)
        index = total / np.where(weights > 0, weights, np.nan)
        return np.where(self.clear > 0, index.reshape(self.ghi.shape) * self.clear, 0)


def without_gaps(sensors: Sequence[Sensor], dates: Dates, feedback: Feedback) -> list[Sensor]:
    """Gaps take the other stations' clear-sky index, or where they have none the sensor's own."""
    known = [_Known(sensor, sensor.location, dates) for sensor in sensors if sensor.location]
    complete = []
    for one in known:
        feedback.check_cancel()
        sensor = one.sensor
        predicted = one.predicted_by([other for other in known if other is not one])
        if len(known) > 1:
            _log_error(one, predicted, feedback)
        if sensor.gaps is not None and sensor.gaps.any():
            lent = sensor.gaps & (predicted > 0)
            if lent.any():
                feedback.note(
                    tr("Days on which the other stations fill gaps of {name}: {count}.").format(
                        name=sensor.name, count=lent.any(axis=1).sum()
                    )
                )
            ghi = filled(np.where(lent, predicted, sensor.ghi), one.clear, dates, located=True)
            dhi = None if sensor.dhi is None else np.where(lent, np.nan, sensor.dhi)
            sensor = replace(sensor, ghi=ghi, dhi=dhi)
        complete.append(sensor)
    _warn_of_the_odd_one(known, feedback)
    return complete


def _warn_of_the_odd_one(known: Sequence[_Known], feedback: Feedback) -> None:
    """A bad sensor makes its nearest neighbour look wrong, so here all the others count alike."""
    offsets = {}
    for one in known:
        pairs = [
            _shared_days(one, one.predicted_by([other])) for other in known if other is not one
        ]
        ratios = [
            own.sum() / other.sum()
            for own, other in pairs
            if len(own) >= _FEWEST_DAYS and own.any() and other.any()
        ]
        if len(ratios) > 1:
            offsets[one] = float(np.median(np.log(ratios)))
    worst = max(offsets, key=lambda one: abs(offsets[one]), default=None)
    if worst and abs(offsets[worst]) > np.log1p(_SUSPECT_BIAS):
        feedback.warn(
            tr(
                "{name} differs from the other stations by {percent:+.0f} percent: check its "
                "sensor, its unit and its shade, or leave it out."
            ).format(name=worst.sensor.name, percent=100 * np.expm1(offsets[worst]))
        )


def _shared_days(one: _Known, predicted: Floats) -> tuple[Floats, Floats]:
    """The daily means of both, on the days that both nearly fill."""
    both = np.isfinite(one.ghi + predicted)
    days = (one.clear * both).sum(axis=1) > 0.9 * one.clear.sum(axis=1)
    own, others = (np.where(both, values, 0).mean(axis=1)[days] for values in (one.ghi, predicted))
    return own, others


def _log_error(one: _Known, predicted: Floats, feedback: Feedback) -> None:
    own, others = _shared_days(one, predicted)
    if not others.any():
        return
    feedback.note(
        tr(
            "Leave-one-out: {name} is {bias:+.1f} percent from what the other stations predict, "
            "with a daily RMSE of {rmse:.1f} percent over {count} days."
        ).format(
            name=one.sensor.name,
            bias=100 * (own.mean() / others.mean() - 1),
            rmse=100 * np.sqrt(np.mean((own - others) ** 2)) / others.mean(),
            count=len(own),
        )
    )
