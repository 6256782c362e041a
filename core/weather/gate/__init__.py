"""The checks that hold any record to the sun, whatever it came from.

Each takes `watts` as (days, records) with NaN in gaps, the UTC moment at which the first record
starts, the `step` in seconds, and a place. A row is 24 hours, and may begin at any time of day.
"""

from .ceiling import BRIGHTEST_DAY, ceiling, ceiling_of_moment
from .clock import ClockFit, best_reading, fit_clock
from .night import LARGEST_OFFSET, NightOffset, night_offset, steady_offset
from .slopes import east_and_west, out_of_step
from .sunlight import Sunlight, solar_lead

__all__ = [
    "BRIGHTEST_DAY",
    "LARGEST_OFFSET",
    "ClockFit",
    "NightOffset",
    "Sunlight",
    "best_reading",
    "ceiling",
    "ceiling_of_moment",
    "east_and_west",
    "fit_clock",
    "night_offset",
    "out_of_step",
    "solar_lead",
    "steady_offset",
]
