"""The share of a station's radiation that falls before solar noon, month by month."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, ratio
from ...base.messages import InputError, tr
from ...sky.sun_path import SunPath
from ...sun.position import month_index, noon_sun
from ...sun.shadows.profile import MIDDLES, STEPS
from ...sun.shadows.sensor import sunlit_shares
from ...weather.stations import Record
from .at_station import location_of

_LONGEST_RECORD = 6  # hours; a longer one blurs the morning into the afternoon
#: The share of a day's extraterrestrial radiation that its usable records must span.
_LEAST_COVER = 0.5
_LEAST_SUNLIT = 0.98  # of a record's beam
_DAYS_AT_ONCE = 400  # bounds the memory


class MorningShares(NamedTuple):
    """From January to December."""

    shares: tuple[float, ...]  #: for `Models.morning_share`; 0.5 in a month with no days
    days: Integers  #: behind each


def morning_shares(record: Record, horizon: Floats | None = None) -> MorningShares:
    """Only what was measured counts, and a gap also takes out its mirror image about noon.

    So does the shade of the station's `horizon`, given as degrees of azimuth and of elevation.
    """
    if record.global_.shape[1] < 24 / _LONGEST_RECORD:
        raise InputError(
            tr("The morning's share needs a record at least every {hours} hours.").format(
                hours=_LONGEST_RECORD
            )
        )
    if record.clock_guessed:
        raise InputError(
            tr(
                "The morning's share needs the record's clock: set STATION_UTC_OFFSET and "
                "STATION_TIME_LABEL."
            )
        )
    pieces = (slice(n, n + _DAYS_AT_ONCE) for n in range(0, len(record.dates), _DAYS_AT_ONCE))
    morning, whole = np.hstack([_light(record, piece, horizon) for piece in pieces])
    if not whole.any():
        raise InputError(
            tr("No day has half its light measured at matching hours before and after noon.")
        )
    in_month = month_index(record.dates) == np.arange(12)[:, None]
    days = in_month @ (whole > 0).astype(int)
    shares = np.where(days > 0, ratio(in_month @ morning, in_month @ whole), 0.5)
    return MorningShares(tuple(round(float(share), 3) for share in shares), days)


def _light(record: Record, days: slice, horizon: Floats | None) -> Floats:
    """Each day's before noon, and in all. Within a record, the clearness is steady."""
    at, ghi = location_of(record), record.global_[days]
    if record.missing is not None:
        ghi = np.where(record.missing[days], np.nan, ghi)
    sun = noon_sun(record.dates[days], np.radians(at.longitude))
    path, count = SunPath.at(np.radians(at.latitude), sun), ghi.shape[1]
    records = path.in_records(record.start_hour, count)
    if horizon is not None:
        (sunlit,) = sunlit_shares(horizon, np.radians(at.latitude), sun.declination, records.edges)
        ghi = np.where((sunlit < _LEAST_SUNLIT) & (records.mean_sin > 0), np.nan, ghi)
    of_step = np.floor((MIDDLES - records.edges[:, :1]) * (count / (2 * np.pi))).astype(int) % count
    # Twilight is no sign of a clear sky.
    normal = np.minimum(ratio(ghi, records.mean_sin), 2 * sun.dni_extra[:, None])
    light = np.take_along_axis(normal, of_step, axis=1) * path.steps
    known = np.isfinite(light + light[:, ::-1])
    enough = (known * path.steps).sum(axis=1) >= _LEAST_COVER * path.steps.sum(axis=1)
    light = np.where(known & enough[:, None], light, 0)
    return np.array([light[:, : STEPS // 2].sum(axis=1), light.sum(axis=1)])
