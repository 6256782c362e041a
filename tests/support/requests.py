"""Seeded requests that combine the plugin's features. A new feature gets a field and a draw."""

import random
from dataclasses import dataclass, field, fields

#: Latitude, longitude and time zone: polar days, the equator, the date line and odd clocks.
PLACES = [
    (47.0, 9.0, "Europe/Zurich"),
    (37.1, -119.2, "America/Los_Angeles"),
    (-33.4, -70.6, "America/Santiago"),
    (27.7, 85.3, "Asia/Kathmandu"),
    (51.5, 0.0, "Europe/London"),
    (52.4, 7.5, "Europe/Berlin"),
    (-0.001, -78.5, "America/Guayaquil"),
    (65.0, 25.5, "Europe/Helsinki"),
    (78.2, 15.6, "Arctic/Longyearbyen"),
    (-77.8, 166.7, "Antarctica/McMurdo"),
    (-16.8, 180.0, "Pacific/Fiji"),
    (-13.8, -172.0, "Pacific/Apia"),
    (39.5, 76.0, "Asia/Shanghai"),
]
#: Solstices, an equinox, changes of the clock, a leap day and the turn of a year.
DATES = ["2023-06-21", "2023-12-21", "2023-03-11", "2023-03-25", "2023-10-28", "2023-09-23"]
DATES += ["2024-02-28", "2023-12-30", "2023-11-04"]
STEPS = ("hours", "days", "months")
PERIOD, MONTH, DAY, HOUR, YEAR, CALENDAR_MONTH = range(6)


@dataclass(frozen=True)
class Request:
    seed: int = 0
    # The ground
    latitude: float = 47.0
    longitude: float = 9.0
    in_degrees: bool = False
    cell: float = 60.0
    shape: tuple = (18, 19)
    town: bool = False
    voids: bool = False
    # What shades it
    shading: bool = True
    directions: int = 12
    transmission: object = None  #: of a canopy, if there is one
    canopy_base: float = 0.0
    canopy_cells: int = 1  #: along a cell of the DEM
    grass: float = 0.0  #: metres of it, and of noise, between the trees
    canopy_minimum: float = 1.0
    far_dem: bool = False
    height: float = 0.0
    # The time
    first: str = "2023-06-21"
    days: int = 1
    interval: int = PERIOD
    hours: tuple = (0, 24)
    zone: object = None
    # The sky
    source: str = "clear"  #: or "number", "grid", "fine grid", "station" or "stations"
    step: str = "days"
    span: int = 0
    clearness: float = 0.5
    gaps: bool = False
    station_shade: int = 1
    corrected: bool = False  #: whether stations correct the grid
    air: str = "usual"  #: or "monthly" or "raster"
    models: dict = field(default_factory=dict)
    # The result
    units: int = 0
    per_horizontal_area: bool = False
    kernel: str = "numpy"

    def __repr__(self):
        """Only what is not the default."""
        usual, names = Request(), (f.name for f in fields(self))
        own = (f"{n}={getattr(self, n)!r}" for n in names if getattr(self, n) != getattr(usual, n))
        return f"Request({', '.join(own)})"


def draw(seed):
    dice = random.Random(seed)
    latitude, longitude, zone = dice.choice(PLACES)
    sky = _sky(dice)
    time = _time(dice, zone)
    return Request(
        seed,
        latitude,
        longitude,
        **(ground := _ground(dice)),
        **time,
        **sky,
        models=_models(dice, sky),
        units=dice.choice([0, 0, 1, 2, 3]),
        per_horizontal_area=dice.random() < 0.15,
        **(_canopy(dice) if "transmission" in ground else {}),
    )


def _sometimes(dice, **options):
    """Each option is its chance, and then the values that it may take."""
    drawn = {name: (dice.random() < p, dice.choice(rest)) for name, (p, *rest) in options.items()}
    return {name: value for name, (taken, value) in drawn.items() if taken}


def _ground(dice):
    ground = _sometimes(
        dice,
        in_degrees=(0.25, True),
        cell=(0.4, 10.0, 1000.0),
        shape=(0.5, (17, 20), (20, 17)),
        voids=(0.25, True),
    )
    if dice.random() < 0.25:
        ground.update(town=True, cell=dice.choice([1.0, 2.0]))
    if dice.random() < 0.15:
        return {**ground, "shading": False}
    return ground | _sometimes(
        dice,
        directions=(0.2, 16, 24),
        transmission=(0.3, 0.0, 0.05, 0.6, tuple(month / 12 for month in range(12))),
        far_dem=(0.2, True),
        height=(0.2, 1.5, 10.0),
    )


def _canopy(dice):
    return _sometimes(
        dice,
        canopy_base=(0.4, 0.1, 0.4, 0.8),
        canopy_cells=(0.5, 2, 3, 10),
        grass=(0.3, 0.03, 0.4),
        canopy_minimum=(0.2, 0.3, 8.0),
    )


def _time(dice, zone):
    interval = dice.choice([PERIOD, PERIOD, DAY, DAY, HOUR, HOUR, MONTH, YEAR, CALENDAR_MONTH])
    lengths = {HOUR: [1, 1, 2], DAY: [1, 3]}.get(interval, [1, 2, 5])
    return {
        "first": dice.choice(DATES),
        "interval": interval,
        "days": dice.choice(lengths),
        **_sometimes(
            dice,
            hours=(0.3, (0, 12), (9.5, 14.25), (12, 24), (6, 7), (17, 23.5)),
            zone=(0.5, zone, zone, "UTC"),
        ),
    }


def _sky(dice):
    source = dice.choice(["clear", "number", "grid", "grid", "fine grid", "station", "stations"])
    sky = {"source": source, **_sometimes(dice, air=(0.25, "monthly", "raster"))}
    if source == "clear":
        return sky
    sky["clearness"] = dice.choice([0.2, 0.35, 0.5, 0.6])
    if source == "number":
        return {**sky, "span": dice.choice([0, 0, 1, 2])}
    sky |= {"step": dice.choice(STEPS[:2] * 2 + STEPS), "gaps": dice.random() < 0.3}
    if "grid" in source:
        sky |= _sometimes(dice, corrected=(0.3, True))
    if "station" in source or "corrected" in sky:
        sky |= _sometimes(dice, station_shade=(0.2, 0, 2))
        sky["clearness"] = max(sky["clearness"], 0.35)  # or its unit would be in doubt
    return sky


def _models(dice, sky):
    """Only choices that the manual allows together."""
    models = _sometimes(
        dice,
        preset=(0.35, 1),
        clear_sky=(0.25, 1, 2, 3, 4, 5),
        diffuse=(0.4, *range(1, 18)),
        sun=(0.2, 1, 2, 3, 4),
        reflection=(0.3, 1, 2),
    )
    if sky["source"] != "clear":
        models |= _sometimes(dice, split=(0.25, 2, 5))
    if sky["source"] != "clear" and sky.get("step") != "hours":
        models |= _sometimes(dice, day_shape=(0.15, 1, 2), morning_share=(0.2, 0.4, 0.58))
        models |= _sometimes(dice, beam=(0.2, 1, 2, 5, 6))
    if "diffuse" in models:  # since an aureole under one daily sky is refused by the hour
        models["daily_method"] = "hourly"
    return models
