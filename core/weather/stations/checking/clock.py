"""Puts sub-daily records into solar time, and says which setting mends a clock that is off."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....base.arrays import Floats, Mask
from ....base.location import Location
from ....base.messages import InputError, tr
from ....sun.position import month_index
from ...gate import ClockFit, best_reading, fit_clock, out_of_step, solar_lead
from ..options import TIME_LABELS, TimeLabel
from ..readings import DAY, HOUR, Log, Times, zone_names
from .timetable import TO_MIDDLE, Timetable, subdaily_timetable

#: Up to this step it hardly matters which moment of the interval a time marks.
SHORT_STEP = 300
#: A clock this near solar time keeps its own days, so that they match the network's daily totals.
NEAR_SOLAR_MIDNIGHT = HOUR
#: Minutes from which a clock is refused, and from which some days of a record earn a warning.
WRONG_LAG, WRONG_IN_PART = 50, 30
_SEASONS = ((10, 11, 0, 1), (3, 4, 5, 6, 7, 8))  # months that are all on one side of summer time
_LABELS = (TimeLabel.START, TimeLabel.MIDDLE, TimeLabel.END)
_ENOUGH_DAYS = 10


def solar_timetable(
    name: str,
    times: Times,
    watts: Floats,
    step: int,
    location: Location | None,
    need_clock: bool,
    log: Log,
    horizon: Floats | None = None,
    wanted: tuple[np.datetime64, np.datetime64] | None = None,
) -> Timetable:
    """In local mean solar time, or on the file's own clock if there is no location."""
    if not times.label and step <= SHORT_STEP:
        times = replace(times, label=TimeLabel.MIDDLE)
    if times.utc_offset is not None and times.label:
        log.notes.append(
            tr("The clock is {zone}. Each time marks: {label}.").format(
                zone=zone_names(times.utc_offset), label=tr(TIME_LABELS[times.label])
            )
        )
    if location is None:
        return subdaily_timetable(
            name, replace(times, label=times.label or TimeLabel.START), step, 0
        )

    clock = _Clock(name, times, watts, step, location, horizon)
    if times.utc_offset is not None and not times.label and (label := clock.best_label()):
        log.notes.append(
            tr(
                "The clock is {zone}. The file does not say what each time marks, and the sun "
                "shows that it is: {label}. STATION_TIME_LABEL overrides that."
            ).format(zone=zone_names(times.utc_offset), label=tr(TIME_LABELS[label]))
        )
        times = replace(times, label=label)
        clock = _Clock(name, times, watts, step, location, horizon)
    if times.utc_offset is None or not times.label:
        if need_clock or clock.seasons:  # no one shift would fit both seasons
            raise InputError(f"{_unstated(times)} {clock.suggestion()}".strip())
        if times.utc_offset is None:
            log.notes.append(tr("The clock is not stated, so days are set by the daylight itself."))
        else:
            log.notes.append(
                tr("The clock is {zone}. What each time marks is taken from the daylight.").format(
                    zone=zone_names(times.utc_offset)
                )
            )
        centred = subdaily_timetable(
            name, times, step, clock.shift - 900 * round(clock.fit.lag / 15)
        )
        return replace(centred, clock_guessed=True)
    clock.check(wanted, log)
    if abs(clock.shift) < NEAR_SOLAR_MIDNIGHT:
        own_days = subdaily_timetable(name, times, step, 0)
        return replace(own_days, start=own_days.start + clock.shift)
    return clock.timetable


class _Clock:
    """One reading of a station's times, held against the sun."""

    def __init__(
        self,
        name: str,
        times: Times,
        watts: Floats,
        step: int,
        place: Location,
        horizon: Floats | None,
    ) -> None:
        self._times, self._step, self._place, self._horizon = times, step, place, horizon
        lead = solar_lead(place)
        self._offset = lead if times.utc_offset is None else float(np.min(times.utc_offset))
        self.shift = (lead - self._offset + DAY / 2) % DAY - DAY / 2  # across the date line too
        self.timetable = subdaily_timetable(name, times, step, self.shift)
        self._start, self._light = self.timetable.utc_start(place), self.timetable.place(watts)
        self.fit = self._fit_on(np.ones(len(self._light), bool))
        #: The fits of winter and summer, if they lie about an hour apart.
        self.seasons: list[ClockFit] = []
        seasons = [np.isin(month_index(self.timetable.dates), months) for months in _SEASONS]
        if min(days.sum() for days in seasons) >= _ENOUGH_DAYS:
            one, other = map(self._fit_on, seasons)
            if max(36, np.hypot(one.doubt, other.doubt)) < abs(one.moved(-other.lag).lag) < 90:
                self.seasons = [one, other]

    def _fit_on(self, days: Mask) -> ClockFit:
        light = np.where(days[:, None], self._light, np.nan)
        instants = False if self._times.label in (TimeLabel.START, TimeLabel.END) else None
        return fit_clock(light, self._start, self._step, self._place, self._horizon, instants)

    def _later(self, label: TimeLabel) -> float:
        """Minutes by which that label would move the records."""
        return (TO_MIDDLE.get(label, 0) - TO_MIDDLE.get(self._times.label, 0)) * self._step / 60

    def best_label(self) -> TimeLabel | None:
        best = best_reading(self.fit, [self._later(label) for label in _LABELS])
        return None if best is None or self.seasons else _LABELS[best]

    def check(self, wanted: tuple[np.datetime64, np.datetime64] | None, log: Log) -> None:
        fit = max(self.seasons or [self.fit], key=lambda one: abs(one.lag))
        if fit.is_off():
            message = self._message(fit, self._light)
            # The weather of a day or two can mimic a wrong clock.
            if fit.is_off(WRONG_LAG) and abs(fit.lag) - fit.doubt > (30 if fit.days > 2 else 90):
                raise InputError(message)
            log.warnings.append(message)
        elif wanted and not self._times.typical:  # a logger's clock may have been set anew
            days = (self.timetable.dates >= wanted[0]) & (self.timetable.dates <= wanted[1])
            if _ENOUGH_DAYS <= days.sum() < days.size:
                fit = self._fit_on(days)
                if fit.is_off(max(WRONG_IN_PART, 1.5 * fit.doubt)):
                    part = tr("The clock seems to be different on the chosen dates.")
                    light = np.where(days[:, None], self._light, np.nan)
                    log.warnings.append(f"{part} {self._message(fit, light)}")

    def _message(self, fit: ClockFit, light: Floats) -> str:
        fault = out_of_step(light, self._start, self._step, self._place, fit.lag)
        return f"{fault} {self._cure(fit)}"

    def _cure(self, fit: ClockFit) -> str:
        keeps_summer_time = len(np.unique(np.asarray(self._times.utc_offset))) > 1
        if self.seasons and not keeps_summer_time:
            return self.suggestion()
        if self.seasons:
            winter = max(self.seasons, key=lambda one: one.lag)
            return tr(
                "The clock seems to have no summer time: leave STATION_TIME_ZONE empty, and set "
                "STATION_UTC_OFFSET to {hours:g}."
            ).format(hours=self._fitting_offset(winter))
        best = best_reading(fit, [self._later(label) for label in _LABELS])
        hours = self._fitting_offset(fit)
        if best is not None and _LABELS[best] != self._times.label:
            cure = tr("If the station's location is right, set STATION_TIME_LABEL to “{label}”.")
            if hours == round(hours) and not keeps_summer_time:
                cure += " " + tr("Or else set STATION_UTC_OFFSET to {hours:g}.")
            return cure.format(label=tr(TIME_LABELS[_LABELS[best]]), hours=hours)
        if keeps_summer_time:
            return tr(
                "If the station's location is right, set STATION_TIME_ZONE to a zone whose winter "
                "time is {zone}."
            ).format(zone=zone_names(hours * HOUR))
        cure = tr("If the station's location is right, set STATION_UTC_OFFSET to {hours:g}.")
        return cure.format(hours=hours)

    def _fitting_offset(self, fit: ClockFit) -> float:
        """In whole hours if the fit allows, or else in quarters."""
        hours = (self._offset / HOUR + fit.lag / 60 + 11.75) % 24 - 11.75
        parts = 1 if abs(round(hours) - hours) * 60 <= np.clip(fit.doubt, 8, 14) else 4
        return round(parts * hours) / parts + 0.0

    def suggestion(self) -> str:
        """For a clock that is not stated."""
        if self.seasons:
            return tr(
                "The clock seems to change with summer time: set STATION_TIME_ZONE to a name such "
                "as America/Denver."
            )
        if not np.isfinite(self.fit.doubt):
            return ""

        def zone(label: TimeLabel) -> str:
            return zone_names(HOUR * self._fitting_offset(self.fit.moved(self._later(label))))

        if self._times.label:
            return tr("The sun suggests {zone}.").format(zone=zone(self._times.label))
        return tr("The sun suggests {start} if times mark the start, or {end} if the end.").format(
            start=zone(TimeLabel.START), end=zone(TimeLabel.END)
        )


def _unstated(times: Times) -> str:
    if times.utc_offset is None and not times.label:
        return tr(
            "The file states neither its time zone nor whether times mark the start or the end "
            "of each interval: set STATION_UTC_OFFSET and STATION_TIME_LABEL."
        )
    if times.utc_offset is None:
        return tr("The file does not state its time zone: set STATION_UTC_OFFSET.")
    return tr(
        "The file does not state whether times mark the start or the end of each interval: set "
        "STATION_TIME_LABEL."
    )
