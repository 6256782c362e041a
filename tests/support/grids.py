"""Small NetCDF and GRIB files in their providers' conventions, and sunlight to put in them."""

import datetime
import struct

import numpy as np
from osgeo import gdal, gdal_array

LATITUDES, LONGITUDES = [47.25, 47.0, 46.75], [8.75, 9.0, 9.25]
DEGREES = {"lat": {"units": "degrees_north"}, "lon": {"units": "degrees_east"}}


def write_netcdf(path, axes, variables, about=None):
    """`axes` are {name: (values, attributes)}; `variables` {name: (axes, values, attributes)}."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    group = dataset.GetRootGroup()
    dimensions = {
        name: group.CreateDimension(name, None, None, len(values))
        for name, (values, _) in axes.items()
    }
    coordinates = {name: ([name], *axis) for name, axis in axes.items()}
    for name, (own, values, attributes) in {**coordinates, **variables}.items():
        values = np.ascontiguousarray(np.broadcast_to(values, [len(axes[n][0]) for n in own]))
        kind = gdal.ExtendedDataType.Create(gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype))
        array = group.CreateMDArray(name, [dimensions[n] for n in own], kind)
        _describe(array, attributes)
        array.Write(values if own else values.reshape(()))
    _describe(group, about or {})
    return path


def _describe(holder, attributes):
    for key, value in attributes.items():
        if key == "_FillValue":
            holder.SetNoDataValueDouble(value)
            continue
        kind = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
        kind = gdal.ExtendedDataType.CreateString() if isinstance(value, str) else kind
        holder.CreateAttribute(key, [], kind).Write(value)


def write_series(
    path,
    variables,
    times,
    since,
    *,
    time="time",
    calendar="standard",
    bounds=None,
    latitudes=LATITUDES,
    longitudes=LONGITUDES,
    about=None,
):
    """`variables` are {name: (values, attributes)}, by time alone or by time and place."""
    axes = {
        time: (times, {"units": since, "calendar": calendar}),
        "lat": (latitudes, DEGREES["lat"]),
        "lon": (longitudes, DEGREES["lon"]),
    }
    fields = {
        name: (list(axes), np.reshape(v, (-1, 1, 1)) if np.ndim(v) == 1 else v, attributes)
        for name, (v, attributes) in variables.items()
    }
    if bounds is not None:
        axes[time][1]["bounds"] = "time_bnds"
        axes["bnds"] = ([0.0, 1.0], {})
        fields["time_bnds"] = ([time, "bnds"], np.array(bounds, float), {})
    return write_netcdf(path, axes, fields, about)


def sunlight(first, hours, latitude=47.0, longitude=9.0, length=1.0):
    """Mean W/m² in the `length` hours that start `hours` after a midnight in UTC.

    It is 700 times the sine of the sun's elevation, by Cooper's declination, minute by minute.
    """
    times = np.asarray(hours, float)[:, None] + length * (np.arange(60) + 0.5) / 60
    day = (np.datetime64(first) - np.datetime64(first[:4], "D")).astype(int) + 1 + times / 24
    declination = np.radians(23.45) * np.sin(2 * np.pi * (284 + day) / 365)
    omega, phi = np.radians(15 * (times - 12) + longitude), np.radians(latitude)
    sine = np.sin(phi) * np.sin(declination) + np.cos(phi) * np.cos(declination) * np.cos(omega)
    return 700 * np.maximum(sine, 0).mean(axis=1)


def ecmwf_grib1(table, parameter, start, step, value, interval=True):
    """One message of an even field around 47° N 9° E, summed up to `step` hours after `start`."""

    def three(number):
        return number.to_bytes(3, "big")

    year, month, day, hour = start.timetuple()[:4]
    product = three(28) + bytes([table, 98, 145, 255, 128, parameter, 1, 0, 0, year - 2000])
    times = [step - 1, step, 4] if interval else [step, 0, 0]
    product += bytes([month, day, hour, 0, 1, *times, 0, 0, 0, 21, 0, 0, 0])
    grid = three(32) + struct.pack(">BBBHH", 0, 255, 0, 3, 3) + three(47250) + three(8750)
    grid += b"\x80" + three(46750) + three(9250) + struct.pack(">HH5x", 250, 250)
    data = three(38) + struct.pack(">BHIB", 0, 0, 0, 24) + three(round(value)) * 9
    body = product + grid + data + b"7777"
    return b"GRIB" + three(8 + len(body)) + b"\x01" + body


def grib2(path, fields, centre=7):
    """Even fields around 47° N 9° E, each from `(value, start, first, last, options)`.

    Its hours `first` to `last` count from `start`, and are equal for an instant. The options are
    `code` (category and number), `process` (0 for a mean, 1 for a sum), `member` and `derived`.
    """
    source = gdal.GetDriverByName("MEM").Create("", 4, 4, 1, gdal.GDT_Float32)
    source.SetGeoTransform((8.5, 0.25, 0, 47.5, 0, -0.25))
    source.SetProjection("EPSG:4326")
    messages = []
    for value, start, first, last, options in fields:
        template, values = 0, f"{options.get('code', '4 7')} 2 0 96 0 0 1 {first} 1 0 0 255 0 0"
        if "member" in options:
            template, values = 1, f"{values} 3 {options['member']} 2"
        if "derived" in options:
            template, values = 2, f"{values} {options['derived']} 2"
        if last > first:
            end = " ".join(map(str, (start + datetime.timedelta(hours=last)).timetuple()[:6]))
            template = (8, 11, 12)[template]
            values += f" {end} 1 0 {options.get('process', 0)} 2 1 {last - first} 255 0"
        source.GetRasterBand(1).Fill(float(value))
        settings = [
            f"IDS=CENTER={centre} MASTER_TABLE=2 REF_TIME={start.isoformat()}Z",
            "DISCIPLINE=0",
            f"PDS_PDTN={template}",
            f"PDS_TEMPLATE_ASSEMBLED_VALUES={values}",
            "DATA_ENCODING=IEEE_FLOATING_POINT",
        ]
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        gdal.GetDriverByName("GRIB").CreateCopy(str(path), source, options=settings)
        gdal.PopErrorHandler()
        messages.append(path.read_bytes())
    path.write_bytes(b"".join(messages))
    return path
