"""From a station's readings to a checked record of whole days."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np

from ....base.arrays import Dates, Floats, Index, Integers, Mask, Real, ratio
from ....base.location import Location
from ....base.messages import InputError, tr
from ....sun.means import shares_of_month
from ....sun.position import asce_sun
from ...gate import LARGEST_OFFSET, Sunlight, ceiling, steady_offset
from ..options import Gaps, TimeLabel
from ..readings import DAY, HOUR, Log, Readings, Series, in_typical_year
from ..units import WATTS
from .beam import level_beam
from .clock import solar_timetable
from .daylight import DARK, brightest_of_season, darkest_hours
from .estimating import ESTIMATE_FLAGS, as_days, estimated
from .filling import filled
from .screening import screened, screened_diffuse, settle_unit
from .timetable import Timetable, check_span, daily_timetable, find_step

#: A first or last day is left out unless the file spans this share of its light.
WHOLE_DAY = 0.9
#: Filling more than this share of the light earns a warning.
MUCH_FILLED = 0.1


@dataclass(frozen=True)
class Record:
    """A station's radiation in mean W/m², with a row for each local solar day."""

    name: str
    dates: Dates  #: consecutive datetime64[D]
    global_: Floats  #: (days, records per day); never negative, and NaN only with Gaps.KEEP
    start_hour: float  #: the local mean solar time at which each row's first record starts
    diffuse: Floats | None  #: like `global_` and never above it; NaN where missing
    vapor_pressure: Floats | None  #: (days,) kPa; NaN where missing
    albedo: Floats | None  #: (days,); NaN where missing
    extra: Mapping[str, Floats]  #: like `global_`; never filled
    filled: Floats  #: (days,) the share of each day's clear-sky light that was filled
    flags: tuple[str, ...]  #: each day's, joined by semicolons
    location: Location | None  #: the station's own
    monthly: bool  #: monthly means, spread over their days
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    elevation: float | None = None  #: the station's, which can be known without its location
    modelled: bool = False  #: from a satellite or a model, so that no terrain shades it
    missing: Mask | None = None  #: like `global_`: the records that were gaps
    estimated: Mask | None = None  #: (days,) from sunshine or temperature; None unless asked for
    unit: str = ""  #: that of the file; empty if it has no radiation
    clock_guessed: bool = False  #: from the daylight, so only whole days can be relied on
    #: `vapor_pressure` and `albedo` with straight lines across their gaps, from the whole file.
    bridged: Mapping[str, Floats] = field(default_factory=dict)

    def daily_global(self) -> Floats:
        """Each day's mean W/m², NaN for a day with an unfilled gap in daylight."""
        return self.global_.mean(axis=1)

    def daily_diffuse(self) -> Floats | None:
        """The same for diffuse radiation."""
        if self.diffuse is None:
            return None
        return np.where(self.global_ == 0, 0, self.diffuse).mean(axis=1)


def make_record(
    readings: Readings,
    *,
    first: date | None = None,
    last: date | None = None,
    near: Location | None = None,
    gaps: Gaps = Gaps.FILL,
    need_clock: bool = True,
    check_cancel: Callable[[], None] = lambda: None,
    horizon: Floats | None = None,
) -> Record:
    """Check the readings, and return the days from `first` to `last`.

    `near` stands in for a station that has no location. Without `need_clock`, a clock that is
    not stated is no error, and only whole days can be relied on. A `horizon`, as degrees of azimuth
    and of elevation, keeps the shade of a mountain from being taken for a wrong clock or unit.
    """
    log = Log(list(readings.notes), list(readings.warnings))
    location = readings.location or near
    _log_site(readings.location, near, log)
    readings = as_days(readings, location)
    timetable, rows = _timetable(readings, first, last, location, need_clock, log, horizon)
    check_cancel()

    raw = timetable.place(readings.global_.values[rows])
    repeated = _repeated(timetable, raw)
    sun = None
    if location:
        sun = Sunlight(len(raw), timetable.utc_start(location), timetable.step, location)
    top = clear = None
    profile: Real = 1.0
    seen: Real = 1.0
    if sun:
        top = sun.extraterrestrial()
        clear = sun.clear_sky(top)
        if location and timetable.monthly:
            profile = shares_of_month(location.latitude, timetable.dates, asce_sun)
        if horizon is not None:
            seen = ratio((top * sun.share_under(horizon)).sum(axis=1), top.sum(axis=1))
    if direct := readings.direct:
        beam = timetable.place(direct.series.values[rows])
        raw = raw + level_beam(direct, beam, readings.global_.unit, timetable, sun, log)
    check_cancel()
    unit = (
        settle_unit(readings, raw * profile, timetable, top, log, seen)
        if readings.measured
        else WATTS
    )

    # With no location, only a very even light cannot be that of the midnight sun.
    dark, steadiness = (sun.below(-6), 0.25) if sun else (darkest_hours(raw), 0.03)

    def in_watts(series: Series) -> Floats:
        check_cancel()
        values = raw if series is readings.global_ else timetable.place(series.values[rows])
        values = values * profile * (series.unit or unit).in_watts(timetable.record_seconds)
        if timetable.step < DAY and (offset := steady_offset(values, dark, steadiness)):
            log.warnings.append(offset.warning(series.name))
            return values - offset.watts
        return values

    watts, limit = in_watts(readings.global_), ceiling(timetable.step, top)
    if clear is None:
        clear = brightest_of_season(
            np.where((watts <= limit) & (watts >= -LARGEST_OFFSET), watts, np.nan)
        )
    night = clear < DARK
    dim = night if timetable.step == DAY else clear < 2 * LARGEST_OFFSET
    unlit = night & sun.past_twilight() if sun and timetable.step < DAY else np.zeros_like(night)
    watts, flags = screened(watts, limit, dim, unlit)

    def other(series: Series) -> Floats:
        values = screened(in_watts(series), ceiling(0), dim, unlit)[0]
        return np.where(night & np.isnan(values), 0, values)

    watts[night & np.isnan(watts)] = 0
    missing = np.isnan(watts)
    estimates = estimated(readings, rows, timetable, watts, clear, location, log)
    flags = {"gap": np.isnan(estimates.watts), "duplicate": repeated, **flags, **estimates.flags}
    if sun:  # kept as measured, but no cloud is that thick
        flags["zero"] = (watts == 0).all(axis=1, keepdims=True) & (
            clear.mean(axis=1, keepdims=True) > 20
        )
    diffuse = None
    if readings.diffuse:
        diffuse, flags["diffuse_above_global"] = screened_diffuse(other(readings.diffuse), watts)
    albedo = None
    if readings.reflected:
        albedo = _albedo(other(readings.reflected), watts, clear)
    elif readings.albedo is not None:
        albedo = _albedo(timetable.place(_as_share(readings.albedo[rows])) * watts, watts, clear)
    humidity = None
    if readings.vapor_pressure is not None:
        humidity = timetable.daily_mean(readings.vapor_pressure[rows])
        if np.isfinite(humidity).any():  # shows a unit that was misjudged
            log.notes.append(
                tr("The mean vapour pressure is {kpa:.2f} kPa.").format(kpa=np.nanmean(humidity))
            )

    dates, days = _period(timetable, clear, readings.times.typical, first, last, log)
    missing_share = ratio((clear * missing).sum(axis=1), clear.sum(axis=1))[days]
    watts, by_estimate = estimates.watts, estimates.days[days]
    _check_gaps(dates, missing_share * ~by_estimate, (watts >= 0) & ~night, gaps, log)
    if by_estimate.any():
        log.warnings.append(
            tr("Radiation is estimated, not measured, on {count} of the {days} days.").format(
                count=by_estimate.sum(), days=dates.size
            )
        )
    if gaps == Gaps.FILL:
        expected = timetable.monthly_mean(clear) * profile if timetable.monthly else clear
        watts = filled(watts, expected, timetable.dates, located=sun is not None)
    day_flags = _day_flags({name: where[days] for name, where in flags.items()}, log)

    def chosen(values: Floats | None) -> Floats | None:
        return None if values is None or np.isnan(values).all() else values[days]

    return Record(
        name=readings.name,
        dates=dates,
        global_=watts[days],
        start_hour=timetable.start / HOUR,
        diffuse=chosen(diffuse),
        vapor_pressure=chosen(humidity),
        albedo=chosen(albedo),
        extra={name: other(series)[days] for name, series in readings.extra.items()},
        filled=missing_share * (by_estimate | (gaps == Gaps.FILL)),
        flags=day_flags,
        location=readings.location,
        monthly=timetable.monthly,
        notes=tuple(log.notes),
        warnings=tuple(log.warnings),
        elevation=readings.elevation,
        modelled=readings.modelled or not readings.measured,
        missing=missing[days],
        estimated=by_estimate if readings.proxies else None,
        unit=unit.symbol if readings.measured else "",
        clock_guessed=timetable.clock_guessed,
        bridged={
            name: _bridged(values)[days]
            for name, values in (("vapor_pressure", humidity), ("albedo", albedo))
            if values is not None and np.isfinite(values).any()
        },
    )


def _bridged(by_day: Floats) -> Floats:
    known = np.flatnonzero(np.isfinite(by_day))
    return np.interp(np.arange(len(by_day)), known, by_day[known])


def _log_site(location: Location | None, near: Location | None, log: Log) -> None:
    if location:
        log.notes.append(
            tr("The station is at latitude {latitude:g}, longitude {longitude:g}.").format(
                latitude=location.latitude, longitude=location.longitude
            )
        )
        if location.elevation is not None:
            log.notes.append(tr("Its elevation is {metres:g} m.").format(metres=location.elevation))
    elif near:
        log.notes.append(tr("The station has no location, and is taken as local."))
    else:
        log.notes.append(
            tr(
                "The station has no location, so it is not checked against the sun: set "
                "STATION_LATITUDE and STATION_LONGITUDE for that."
            )
        )


def _timetable(
    readings: Readings,
    first: date | None,
    last: date | None,
    location: Location | None,
    need_clock: bool,
    log: Log,
    horizon: Floats | None,
) -> tuple[Timetable, Index]:
    """The timetable, and the rows of the readings that are on it."""
    times = readings.times
    if first is None or last is None:
        check_span(times.dates)
    rows: Index = slice(None)
    try:
        step = find_step(times)
    except InputError:
        # The step may yet be steady over the days that are wanted.
        rows = (times.dates >= np.datetime64(first or date.min)) & (
            times.dates <= np.datetime64(last or date.max)
        )
        if times.seconds is None or not rows.any():
            raise
        offset = times.utc_offset
        times = replace(
            times,
            dates=times.dates[rows],
            seconds=times.seconds[rows],
            utc_offset=offset[rows] if isinstance(offset, np.ndarray) and offset.ndim else offset,
        )
        step = find_step(times)
    if step < DAY:
        log.notes.append(tr("There is a record every {minutes:g} min.").format(minutes=step / 60))
        watts = readings.global_.values[rows] * (readings.global_.unit or WATTS).in_watts(step)
        if readings.direct and readings.direct.normal is False:
            beam = readings.direct.series
            watts = watts + beam.values[rows] * (
                beam.unit or readings.global_.unit or WATTS
            ).in_watts(step)
        wanted = (np.datetime64(first), np.datetime64(last)) if first and last else None
        timetable = solar_timetable(
            readings.name, times, watts, step, location, need_clock, log, horizon, wanted
        )
        if timetable.is_irregular():
            log.warnings.append(
                tr("The times are irregular, and rows within one step are averaged, not summed.")
            )
        return timetable, rows
    if times.seconds is not None and times.label == TimeLabel.END:
        log.notes.append(tr("A row that ends before noon belongs to the day before."))
    timetable = daily_timetable(times)
    log.notes.append(
        tr("There is a record for each month, which is spread over its days.")
        if timetable.monthly
        else tr("There is a record for each day.")
    )
    return timetable, rows


def _repeated(timetable: Timetable, raw: Floats) -> Mask:
    """The records that occur twice. If many of them disagree, the table was misunderstood."""
    repeated = timetable.repeated()
    clashes = np.count_nonzero(repeated & np.isnan(raw))
    if clashes > np.count_nonzero(raw > 0):
        raise InputError(
            tr(
                "Most times occur more than once with different values, first on {date}: keep one "
                "station's rows in the table, or set STATION_DATE_COLUMN to the full time."
            ).format(date=timetable.dates[repeated.any(axis=1).argmax()])
        )
    return repeated


def _as_share(albedo: Floats) -> Floats:
    """From 0 to 1, also where the file has percent. Zero stands for missing in many files."""
    percent = np.count_nonzero((albedo > 1.5) & (albedo < 99)) > np.count_nonzero(albedo > 0) / 2
    share = albedo / 100 if percent else albedo
    return np.where((share > 0) & (share <= 1), share, np.nan)


def _albedo(reflected: Floats, watts: Floats, clear: Floats) -> Floats:
    """Each day's reflected over global radiation, where both saw enough of the day."""
    both = np.isfinite(reflected + watts)
    up, down = (np.where(both, values, 0).sum(axis=1) for values in (reflected, watts))
    enough = (clear * both).sum(axis=1) >= 0.3 * clear.sum(axis=1)
    usable = enough & (up > 0) & (up <= 1.05 * down)
    return np.where(usable, np.minimum(ratio(up, down), 1), np.nan)


def _period(
    timetable: Timetable,
    clear: Floats,
    typical: bool,
    first: date | None,
    last: date | None,
    log: Log,
) -> tuple[Dates, Integers]:
    """The dates to return, and the timetable's row for each."""
    weight = clear + 1e-9  # so that a day of polar night counts its hours
    spanned = (weight * timetable.covered()).sum(axis=1) / weight.sum(axis=1)
    partly = timetable.dates[spanned >= min(0.05, spanned.max())]
    wholly = timetable.dates[spanned >= min(WHOLE_DAY, spanned.max())]
    start = wholly[0] if first is None else np.datetime64(first, "D")
    end = wholly[-1] if last is None else np.datetime64(last, "D")
    if typical and (first is None) != (last is None):
        year = (end if first is None else start).astype("datetime64[Y]")
        start = year.astype("datetime64[D]") if first is None else start
        end = (year + 1).astype("datetime64[D]") - 1 if last is None else end
    if start > end or not (typical or partly[0] <= start <= end <= partly[-1]):
        raise InputError(
            tr(
                "The record runs from {first} to {last}: set DATE and END_DATE within it, or "
                "leave them empty."
            ).format(first=partly[0], last=partly[-1])
        )
    if (first is None and partly[0] < start) or (last is None and partly[-1] > end):
        log.notes.append(tr("A part of a day at the start or end of the record is left out."))
    log.notes.append(tr("The days from {first} to {last} are used.").format(first=start, last=end))
    dates = np.arange(start, end + 1)
    return dates, ((in_typical_year(dates) if typical else dates) - timetable.dates[0]).astype(int)


def _check_gaps(dates: Dates, missing_share: Floats, measured: Mask, gaps: Gaps, log: Log) -> None:
    gappy = dates[missing_share > 0]
    if not gappy.size or gaps == Gaps.KEEP:
        return
    if not measured.any():
        raise InputError(
            tr("No record in daylight is usable: check STATION_COLUMN and STATION_UNITS.")
        )
    if gaps == Gaps.STOP:
        raise InputError(
            tr(
                "The record has gaps in daylight, first on {date} (days affected: {count}): let "
                "GAPS fill them, or choose other dates."
            ).format(date=gappy[0], count=gappy.size)
        )
    share = missing_share.mean()
    (log.warnings if share > MUCH_FILLED else log.notes).append(
        tr(
            "Gaps are filled by the clear-sky index: {percent:.3g} percent of the period, on "
            "{count} of its {days} days."
        ).format(percent=100 * share, count=gappy.size, days=dates.size)
    )


def _day_flags(flags: Mapping[str, Mask], log: Log) -> tuple[str, ...]:
    """Each day's flags as text. The log gets their counts."""
    counts = {name: np.count_nonzero(where) for name, where in flags.items() if where.any()}
    if counts:
        faults = counts.keys() - {"gap", "night_offset", *ESTIMATE_FLAGS}
        (log.warnings if faults else log.notes).append(
            tr("Flagged records: {counts}.").format(
                counts=", ".join(f"{name} {count}" for name, count in counts.items())
            )
        )
    by_day = zip(*(where.any(axis=1).tolist() for where in flags.values()))
    return tuple(";".join(name for name, raised in zip(flags, day) if raised) for day in by_day)
