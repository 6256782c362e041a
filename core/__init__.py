"""Solar radiation on slopes, with numpy and GDAL and without QGIS.

The names here are the public interface; the modules behind them may change. Data flows one way:

    weather -> station_shade -> sky (beam and diffuse at the receivers) --+
    terrain (receivers, horizons) -> sun (lit intervals, integrals) ------+-> light -> results

The equations of the paper are in `allen2006`.
"""

from .base.execution import Compute
from .base.messages import Cancelled, Feedback, InputError
from .base.units import MeasuredUnits, Units
from .files.raster import Raster
from .files.writing.map_writer import Map
from .light.planes import (
    DailyRadiation,
    IntegrationLimits,
    daily_radiation,
    integration_limits,
    sun_position,
)
from .light.sites.site import Site
from .models.choice import Models
from .results.comparisons.calibration import Calibration, calibrate
from .results.comparisons.comparison import Comparison, Tilt, compare_diffuse_models
from .results.comparisons.mornings import MorningShares, morning_shares
from .results.maps.area import Area
from .results.maps.instant import instant_map
from .results.maps.radiation import radiation_map
from .results.maps.sky_view import sky_view_map
from .results.points.series import Series, site_series
from .results.reports.calibration import calibration_report
from .results.reports.comparison import comparison_report
from .results.reports.points import sites_report
from .results.surfaces.features import Building, Tree
from .results.surfaces.surface import surface_map
from .results.zones.series import ZoneSeries, zone_series
from .sky.atmosphere import Atmosphere
from .sun.schedule.period import Interval, Period
from .terrain.dem.height_units import ZUnits
from .terrain.dem.reader import Dem, Surface
from .terrain.horizons.shading import Shading
from .weather.record.inputs import Measured, MeasuredSpan, Station, StationShade
from .weather.stations import (
    DateOrder,
    DecimalMark,
    Estimate,
    Gaps,
    Location,
    Record,
    StationOptions,
    StationUnit,
    Table,
    TimeLabel,
    make_record,
    read_station,
)

__all__ = [
    "Area",
    "Atmosphere",
    "Building",
    "Calibration",
    "Cancelled",
    "Comparison",
    "Compute",
    "DailyRadiation",
    "DateOrder",
    "DecimalMark",
    "Dem",
    "Estimate",
    "Feedback",
    "Gaps",
    "InputError",
    "IntegrationLimits",
    "Interval",
    "Location",
    "Map",
    "Measured",
    "MeasuredSpan",
    "MeasuredUnits",
    "Models",
    "MorningShares",
    "Period",
    "Raster",
    "Record",
    "Series",
    "Shading",
    "Site",
    "Station",
    "StationOptions",
    "StationShade",
    "StationUnit",
    "Surface",
    "Table",
    "Tilt",
    "TimeLabel",
    "Tree",
    "Units",
    "ZUnits",
    "ZoneSeries",
    "calibrate",
    "calibration_report",
    "compare_diffuse_models",
    "comparison_report",
    "daily_radiation",
    "instant_map",
    "integration_limits",
    "make_record",
    "morning_shares",
    "radiation_map",
    "read_station",
    "site_series",
    "sites_report",
    "sky_view_map",
    "sun_position",
    "surface_map",
    "zone_series",
]
