"""The name under which the first release's manual imports `weather.stations`."""

from .weather.stations import *  # noqa: F403
from .weather.stations import __all__ as __all__
