"""Which of a station's columns, beside global radiation, have a part in the result."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Feedback, tr
from ...models.choice import Models
from ..stations import Record
from .ghi_record import Sensor
from .inputs import Station

#: Of the global radiation. The cleanest mountain air scatters more.
_LEAST_DIFFUSE = 0.03


def diffuse_to_use(record: Record, models: Models, feedback: Feedback) -> Floats | None:
    models.check_measured(record.diffuse is not None)
    if record.diffuse is None or not models.uses_measured_diffuse:
        return None
    lit, known = record.global_ > 0, np.isfinite(record.diffuse + record.global_)
    if record.diffuse[known].sum() < _LEAST_DIFFUSE * record.global_[known].sum():
        doubt = tr("The diffuse radiation of {name} is too low for any sky.").format(
            name=record.name
        )
        if not models.split_model.measured:
            feedback.warn(f"{doubt} {tr('It is not used.')}")
            return None
        feedback.warn(f"{doubt} {tr('Check STATION_DIFFUSE_COLUMN and its unit.')}")
    lacking = np.count_nonzero(lit & ~known)
    if not models.split_model.measured:
        text = tr("The measured diffuse radiation of {name} is used.").format(name=record.name)
        rest = tr("Records that lack it are split by the model: {count}.").format(count=lacking)
        feedback.note(f"{text} {rest}" if lacking else text)
    elif lacking:
        feedback.warn(
            tr(
                "Records of {name} that lack diffuse radiation are split by Eq. 41: {count}."
            ).format(name=record.name, count=lacking)
        )
    return record.diffuse


def say_unused(
    record: Record, station: Station, sensor: Sensor, models: Models, feedback: Feedback
) -> None:
    """What was read from the file, and has no part in the result."""
    if record.diffuse is not None and not models.uses_measured_diffuse:
        asked = station.options.diffuse_column and not station.options.direct_column
        (feedback.warn if asked else feedback.note)(
            tr(
                "The diffuse radiation of {name} is not used: a model splits the global radiation. "
                "To use it, set SPLIT_MODEL to measured diffuse."
            ).format(name=record.name)
        )
    if record.vapor_pressure is not None and sensor.vapor_pressure is None:
        feedback.note(
            tr("The humidity of {name} is not used. To use it, set USE_STATION_HUMIDITY.").format(
                name=record.name
            )
        )
    if record.albedo is not None and sensor.albedo is None:
        feedback.note(
            tr("The albedo of {name} is not used. To use it, set USE_STATION_ALBEDO.").format(
                name=record.name
            )
        )
