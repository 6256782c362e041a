"""Named time zones work where Python has no database of them, as in QGIS on Windows (emulated)."""

import sys
import zoneinfo

import pytest

from slope_radiation.core import InputError, StationOptions, read_station


@pytest.fixture
def offsets(tmp_path, monkeypatch):
    """Hours ahead of UTC at noon on days around Europe's change to summer time in 2023."""
    import pytz  # noqa: F401  Debian's asks zoneinfo for its list of names, once

    for module in ["tzdata", *(name for name in sys.modules if name.startswith("tzdata."))]:
        monkeypatch.setitem(sys.modules, module, None)
    zoneinfo.reset_tzpath([])
    zoneinfo.ZoneInfo.clear_cache()
    path = tmp_path / "station.csv"
    rows = [f"2023-03-{day} {hour}:00,300" for day in (25, 26) for hour in (11, 12)]
    path.write_text("\n".join(["time,ghi (W/m2)", *rows]))

    def read(zone):
        readings = read_station(path, StationOptions(time_zone=zone))
        return (readings.times.utc_offset[1::2] / 3600).tolist()

    yield read
    zoneinfo.reset_tzpath()


@pytest.mark.parametrize(
    ("zone", "hours"),
    [
        ("Europe/Berlin", [1, 2]),
        (" Europe/Berlin ", [1, 2]),
        ("America/Phoenix", [-7, -7]),
        ("Asia/Kathmandu", [5.75, 5.75]),
        ("UTC", [0, 0]),
    ],
)
def test_a_zone_is_found(offsets, zone, hours):
    assert offsets(zone) == hours


@pytest.mark.parametrize("zone", ["Europe/Atlantis", "Europe", "../passwd", "Europa/Köln"])
def test_what_is_no_zone_is_refused(offsets, zone):
    with pytest.raises(InputError, match="is not known"):
        offsets(zone)
