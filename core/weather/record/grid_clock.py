"""A grid's clock and nights, held to the sun on a sample that depends on the file alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Integers, Mask, cached
from ...base.location import Location
from ...base.messages import Feedback, InputError, tr
from ...base.time_zones import offset_text
from ...sun.position import month_index
from ..gate import ClockFit, NightOffset, best_reading, fit_clock, night_offset, out_of_step
from ..grids.layer import DAY, HOUR
from ..grids.sample import nodes_with_values
from ..grids.series import GridSeries
from ..grids.timing import Kind, commonest, stamps_of, steps_around
from ..stations import TIME_LABELS, TimeLabel

#: Where in its interval a stamp lies.
STAMP_AT = {TimeLabel.START: 0.0, TimeLabel.MIDDLE: 0.5, TimeLabel.END: 1.0}
#: Minutes from which a clock is refused, and by which an unknown label may move the light unsaid.
_WRONG_LAG, _HARMLESS = 100, 10
_SEASONS = ((10, 11, 0, 1), (3, 4, 5, 6, 7, 8))  # months that are all on one side of summer time
#: A file is sampled in a few spells of days, which are fewer where a field takes long to unpack.
_SPELLS, _DAYS, _DAYS_OF_ONE_PLACE, _VALUES = 4, (4, 48), 1500, 2e8
_MOST_PLACES = 3
_WHOLE_DAY, _ROUGH = 0.9, 120  # a share of its records; minutes


@dataclass(frozen=True, eq=False)
class Sample:
    """The file's own intervals at a few nodes, as the gate takes them."""

    watts: Floats  #: (places, days, records), with NaN for what was not read
    start: np.datetime64
    step: int
    places: list[Location]
    instants: bool | None

    @classmethod
    def of(cls, series: GridSeries, feedback: Feedback) -> Sample | None:
        starts, ends = series.intervals
        length = commonest(ends - starts)
        starts = np.unique(starts[ends - starts == length])
        step = commonest(np.diff(starts)) if len(starts) > 1 else DAY
        if step > DAY // 4 or DAY % step:
            return None
        starts = starts[starts % step == commonest(starts % step)]
        days, columns = np.divmod((starts - starts[0]) // step, DAY // step)
        chosen = np.isin(days, _sampled_days(np.unique(days), series, DAY // step))
        records = series.holding(starts[chosen, None] + np.arange(0, length, series.step))
        nodes, numbers = nodes_with_values(series.timing, series.axes, _MOST_PLACES)
        values = series.read(nodes, records.ravel(), feedback.check_cancel)[numbers]
        watts = np.full((len(numbers), days[-1] + 1, DAY // step), np.nan, np.float32)
        watts[:, days[chosen], columns[chosen]] = values.reshape(-1, *records.shape).mean(axis=2)
        places = [Location(*(float(one[n]) for one in nodes.places)) for n in numbers]
        instants = length < step or series.timing.kind is Kind.MOMENTS
        unsure = instants and series.timing.assumed is not None
        start = np.datetime64(int(starts[0]) - (step - length) // 2, "s")
        return cls(watts, start, step, places, None if unsure else instants)

    @cached
    def fit(self) -> ClockFit:
        return self._fit_on(np.ones(self.watts.shape[1], bool))

    def _fit_on(self, days: Mask) -> ClockFit:
        """That of the first place; or if it is off, the middle one of all."""
        fits = []
        for watts, place in zip(self.watts, self.places):
            watts = np.where(days[:, None], watts, np.nan)
            fit = fit_clock(watts, self.start, self.step, place, None, self.instants)
            # With no dawn or dusk to go by, a part of each day would pass for all of its light.
            in_part = np.isfinite(watts).any(axis=0).mean() < _WHOLE_DAY and fit.doubt > _ROUGH
            fits.append(fit._replace(doubt=np.inf) if in_part else fit)
            if not fits[0].is_off():
                break
        return sorted(fits, key=lambda one: abs(one.lag))[(len(fits) - 1) // 2]

    @cached
    def seasons(self) -> list[ClockFit]:
        """The fits of winter and summer, if they lie about an hour apart."""
        months = month_index(self.start.astype("M8[D]") + np.arange(self.watts.shape[1]))
        read = np.isfinite(self.watts[0]).any(axis=1)
        seasons = [read & np.isin(months, season) for season in _SEASONS]
        if min(days.sum() for days in seasons) < 5:
            return []
        one, other = map(self._fit_on, seasons)
        apart = max(36, np.hypot(one.doubt, other.doubt)) < abs(one.moved(-other.lag).lag) < 90
        return [one, other] if apart else []

    def offset(self) -> NightOffset | None:
        """Over the days that were read, at the first place that has one."""
        for watts, place in zip(self.watts, self.places):
            if found := night_offset(watts, self.start, self.step, place):
                return NightOffset(found.watts[np.isfinite(watts).any(axis=1)])
        return None


def _sampled_days(days: Integers, series: GridSeries, records: int) -> Integers:
    size = len(series.axes.x) * len(series.axes.y)
    count = _DAYS_OF_ONE_PLACE if size == 1 else int(np.clip(_VALUES / size / records, *_DAYS))
    if len(days) <= count:
        return days
    # Within two years of the start, so that a longer download has the same sample.
    reach = min(len(days), max(640 + count // _SPELLS, count))
    spells = _SPELLS if count >= 3 * _SPELLS else 1
    firsts = np.linspace(0, reach - count // spells, spells).astype(int)
    return days[firsts[:, None] + np.arange(count // spells)].ravel()


def fitted_label(
    series: GridSeries, sample: Sample | None, name: str, feedback: Feedback
) -> TimeLabel | None:
    """For a file that does not say what its times mark: what the sun shows, if it does."""
    timing, labels = series.timing, list(STAMP_AT)
    assumed, first = timing.assumed or 0.0, timing.layers[0]
    if sample:
        fit = sample.fit
        best = best_reading(fit, [(assumed - STAMP_AT[one]) * sample.step / 60 for one in labels])
        if sample.seasons or (best is None and fit.is_off()):
            return None  # the clock itself is wrong
        if best is not None:
            feedback.note(
                tr(
                    "{name} does not say what each time marks, and the sun shows that it is: "
                    "{label}. MEASURED_TIME_LABEL overrides that."
                ).format(name=name, label=tr(TIME_LABELS[labels[best]]))
            )
            return labels[best]
    step = commonest(steps_around(stamps_of(timing.layers))[0])
    centred = ((first.stamp or 0) + first.zone) % step == step // 2
    if step / 120 >= _HARMLESS and len(timing.layers) > 1 and not centred:
        label = next(one for one in labels if STAMP_AT[one] == assumed)
        feedback.warn(
            tr(
                "{name} does not say what each time marks, and the sun cannot tell. It is taken "
                "to be: {label}. If that is wrong, so are east and west slopes: set "
                "MEASURED_TIME_LABEL."
            ).format(name=name, label=tr(TIME_LABELS[label]))
        )
    return None


def check_clock(series: GridSeries, sample: Sample, name: str, feedback: Feedback) -> None:
    """Warn of a clock that is off, and refuse one that puts the day into the night."""
    seasons = sample.seasons
    fit = max(seasons or [sample.fit], key=lambda one: abs(one.lag))
    if not fit.is_off():
        return
    fault = out_of_step(sample.watts[0], sample.start, sample.step, sample.places[0], fit.lag)
    message = f"{name}: {fault} {_cure(series, sample, fit, seasons)}"
    if abs(fit.lag) - fit.doubt > _WRONG_LAG:
        raise InputError(message)
    feedback.warn(message)


def _cure(series: GridSeries, sample: Sample, fit: ClockFit, seasons: list[ClockFit]) -> str:
    timing = series.timing
    zones = {layer.zone for layer in timing.layers}
    if seasons and len(zones) == 1:
        return tr(
            "Its clock seems to change with summer time: set MEASURED_TIME_ZONE to a name such as "
            "America/Denver."
        )
    fit = max(seasons, key=lambda one: one.lag) if seasons else fit
    labels = [] if series.running or seasons else list(STAMP_AT)
    later = [(timing.stamp_at - STAMP_AT[one]) * sample.step / 60 for one in labels]
    best = best_reading(fit, later) if labels else None
    # Once the zone is right, the sun settles a label that the file does not state.
    free = later if timing.assumed is not None else []
    hours = _fitting_zone([fit.moved(one) for one in free or [0]], min(zones), sample.places[0])
    if best is None or not later[best]:
        text = tr("If the grid's place is right, set MEASURED_TIME_ZONE to {zone}.")
    elif hours == round(hours):
        text = tr(
            "If the grid's place is right, either set MEASURED_TIME_LABEL to “{label}”, or set "
            "MEASURED_TIME_ZONE to {zone}."
        )
    else:
        text = tr("If the grid's place is right, set MEASURED_TIME_LABEL to “{label}”.")
    label = "" if best is None else tr(TIME_LABELS[labels[best]])
    return text.format(zone=offset_text(hours * HOUR), label=label)


def _fitting_zone(fits: list[ClockFit], zone: int, place: Location) -> float:
    """In hours: the roundest that any of the fits allows, and then the nearest to solar time."""
    hours = (zone / HOUR + np.array([fit.lag for fit in fits]) / 60 + 11.75) % 24 - 11.75
    for parts in (1, 2, 4):
        rounded = np.round(parts * hours) / parts
        near = rounded[np.abs(rounded - hours) <= np.clip(fits[0].doubt, 8, 14) / 60]
        if near.size:
            break
    return float(near[np.abs(near - place.longitude / 15).argmin()])
