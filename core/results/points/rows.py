"""From the days of planes to the rows of their table. Arrays have a first axis of planes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ... import allen2006
from ...base.arrays import Floats, Integers, cached, ratio
from ...base.time_zones import days_ahead
from ...base.units import Units
from ...light.sites.days import PlaneDays
from ...models.choice import Models
from ...sky.clear import is_closed_form
from ...sky.sources import SkySource
from ...sun.position import RADIANS_PER_HOUR, Sun, noon_sun
from ...sun.schedule.schedule import SOLAR_TIME, Schedule
from ...sun.schedule.stretches import further_east
from ...sun.shadows.day import WHOLE_DAY, Hours, is_whole_day

#: In the units asked for. The last two are global radiation: on the plane under a clear sky, and
#: on open, flat ground under the run's sky.
RADIATION = (
    "global",
    "beam",
    "diffuse",
    "reflected",
    "extraterrestrial",
    "clear_sky",
    "horizontal",
)
#: Total hours of sun; the mean hour of its first and last light; the share that stands in for gaps.
COLUMNS = (*RADIATION, "sun_hours", "sunrise", "sunset", "filled_percent", "estimated_days")
Columns = dict[str, Floats]
#: What is computed together: days, days that are each taken in steps, and rows.
_MOST_DAYS, _MOST_STEPPED_DAYS, _MOST_ROWS = 16_000, 400, 200_000


@dataclass(frozen=True)
class Rows:
    """What all the sites of a run have in common."""

    schedule: Schedule
    source: SkySource
    clear_models: Models | None  #: those of the clear sky, unless that is the source's own
    units: Units
    per_horizontal_area: bool
    utc_offset: float | None
    check_cancel: Callable[[], None]

    @property
    def planes_at_once(self) -> int:
        """Enough to spread the cost of numpy's calls, and few enough for the processor's cache."""
        clear = self.clear_models
        stepped = self.source.costly_sites or (clear and not is_closed_form(clear))
        by_days = (_MOST_STEPPED_DAYS if stepped else _MOST_DAYS) // len(self.source.dates)
        return max(min(by_days, _MOST_ROWS // len(self.schedule.stretches.slot), 500), 1)

    def of(self, days: PlaneDays) -> list[tuple[Columns, Columns]]:
        """Each plane's columns, and the same for every date with radiation in mean W/m²."""
        east = self.schedule.region.east_of_middle(np.degrees(days.receivers.longitude))
        schedule, slots = self.schedule, self._in_slots(days, east)
        rows = _summed(slots, schedule.slots.band)
        for name in RADIATION:
            rows[name] *= self.units.factor(schedule.lengths, schedule.years)
        rows["sun_hours"] /= schedule.years
        daily = _summed(slots, schedule.slots.date, len(schedule.dates))
        daily["estimated_days"] = np.minimum(daily["estimated_days"], 1)
        return [(_of_plane(rows, n), _of_plane(daily, n)) for n in range(days.shape[0])]

    def empty(self) -> tuple[Columns, Columns]:
        def nothing(count: int) -> Columns:
            return {name: np.full(count, np.nan) for name in COLUMNS}

        return nothing(self.schedule.count), nothing(len(self.schedule.dates))

    def _in_slots(self, days: PlaneDays, east: Floats) -> Columns:
        schedule, source = self.schedule, self.source
        stretches, planes = schedule.stretches, days.shape[0]
        found: Columns = {name: np.zeros((planes, len(stretches.slot))) for name in COLUMNS[:-2]}
        for chosen, values in self._passes(days, east):
            for name, column in found.items():
                column[:, chosen] = values[name].reshape(days.shape)[:, stretches.day[chosen]]
        slots = {name: _totals(found[name], stretches.slot) for name in (*RADIATION, "sun_hours")}
        if self.per_horizontal_area:
            for name in set(RADIATION) - {"horizontal"}:
                slots[name] = allen2006.per_horizontal_area(slots[name], days.receivers.up[:, None])
        slots["sunrise"], slots["sunset"] = self._first_and_last(found, days, east)
        own = schedule.slots.date + schedule.first_day
        none = np.zeros((planes, len(own)))
        slots["filled_percent"] = none + 100 * source.filled_at(days.receivers)[:, own]
        slots["estimated_days"] = none if source.estimated is None else none + source.estimated[own]
        return slots

    def _passes(self, days: PlaneDays, east: Floats) -> Iterator[tuple[Integers, Columns]]:
        """Some stretches, no two on one day, and the values of all days in those hours."""
        source, clear_models = self.source, self.clear_models
        sky = days.sky(source)
        on_slope = days.by_window(sky, source.models)
        horizontal = days.horizontal_by_window(sky, source.models)
        clear = clear_models and days.by_window(
            days.clear_sky(clear_models, source.timed, self.check_cancel), clear_models
        )
        sun, gaps = days.sun_by_window(), days.gaps
        ahead = np.repeat(np.radians(east), days.shape[1])
        if self.schedule.clock != SOLAR_TIME:  # the windows are those of the sun in the middle
            lead = self._middle_sun.equation_of_time
            ahead += RADIANS_PER_HOUR * (days.sun.equation_of_time - days.for_each_plane(lead))
        for chosen, window in self._windows:
            self.check_cancel()
            if not is_whole_day(window):
                window = days.for_each_plane(window[0]), days.for_each_plane(window[1])
            hours = window if self.schedule.clock == SOLAR_TIME else further_east(window, ahead)
            parts = on_slope(hours)
            from_the_sky = {
                "global": parts.global_,
                **parts._asdict(),
                "clear_sky": (clear(hours) if clear else parts).global_,
                "horizontal": horizontal(hours),
            }
            values = {n: np.where(gaps, np.nan, v) for n, v in from_the_sky.items()}
            values["sun_hours"], values["extraterrestrial"] = sun(hours)
            values["sunrise"], values["sunset"] = days.first_and_last_light(hours)
            yield chosen, values

    @cached
    def _middle_sun(self) -> Sun:
        longitude = self.schedule.period.calendar_longitude(self.schedule.region.longitude)
        return noon_sun(self.source.dates, np.radians(longitude))

    @cached
    def _windows(self) -> list[tuple[Integers, Hours]]:
        _, day, start, end = self.schedule.stretches
        order = np.argsort(day, kind="stable")
        rank = np.arange(day.size) - np.searchsorted(day[order], day[order])
        found = []
        for number in range(rank.max() + 1):
            chosen = order[rank == number]
            limits = np.zeros((2, len(self.source.dates)))
            limits[:, day[chosen]] = start[chosen], end[chosen]
            whole = np.all(limits[:, day[chosen]].T == WHOLE_DAY)
            found.append((chosen, WHOLE_DAY if whole else (limits[0], limits[1])))
        return found

    def _first_and_last(
        self, found: Columns, days: PlaneDays, east: Floats
    ) -> tuple[Floats, Floats]:
        """Each slot's first and last light, in hours from the midnight of its date."""
        schedule = self.schedule
        (slot, day, _, _), slots = schedule.stretches, schedule.slots
        limits = np.array([found["sunrise"], found["sunset"]])
        if schedule.clock != SOLAR_TIME and schedule.period.whole_days:
            # A date has one sunrise, even if its clock strikes midnight in the afternoon.
            slot, day = np.arange(len(slots.date)), slots.date + schedule.first_day
            limits = days.first_and_last_light().reshape(2, *days.shape)[..., day]
        hours = 12 + limits.astype(float) / RADIANS_PER_HOUR
        longitude = schedule.region.longitude + east[:, None]
        equation_of_time = np.reshape(days.sun.equation_of_time, days.shape)[:, day]
        if schedule.period.zone:
            later = day - schedule.first_day - slots.date[slot]
            later -= days_ahead(slots.offset[slot], schedule.region.longitude)
            hours += slots.offset[slot] - longitude / 15 - equation_of_time + 24 * later
        elif self.utc_offset is not None:
            hours += (self.utc_offset - longitude / 15 + 12) % 24 - 12 - equation_of_time
        starts = np.searchsorted(slot, np.arange(len(slots.date)))
        return np.fmin.reduceat(hours[0], starts, 1), np.fmax.reduceat(hours[1], starts, 1)


def _summed(slots: Columns, groups: Integers, count: int = 0) -> Columns:
    """Sums over groups of slots, but means of the times and of the percentage."""
    sums = {name: _totals(values, groups, count) for name, values in slots.items()}
    for name in ("sunrise", "sunset", "filled_percent"):
        finite = np.isfinite(slots[name])
        known = _totals(1.0 * finite, groups, count)
        total = _totals(np.where(finite, slots[name], 0), groups, count)
        sums[name] = np.where(known, ratio(total, known), np.nan)
    return sums


def _totals(values: Floats, groups: Integers, count: int = 0) -> Floats:
    """Each plane's sums over at least `count` groups."""
    planes, count = len(values), max(count, int(groups.max()) + 1)
    if np.array_equal(groups, np.arange(count)):
        return values + 0.0  # as a sum would, this turns -0 into 0
    places = groups + count * np.arange(planes)[:, None]
    sums = np.bincount(places.ravel(), values.ravel(), planes * count)
    return sums.astype(float, copy=False).reshape(planes, count)


def _of_plane(columns: Columns, number: int) -> Columns:
    """Copies, so that keeping one series does not keep its neighbours."""
    return {name: values[number].copy() for name, values in columns.items()}
