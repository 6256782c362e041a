import pytest

from slope_radiation.core.weather.stations import (
    Estimate,
    Gaps,
    StationOptions,
    make_record,
    read_station,
)


@pytest.fixture
def load(tmp_path):
    """`load(text or path, **options)` gives the record. Gaps stay NaN unless asked otherwise."""

    def load(content, *, name="station.csv", encoding="utf-8", estimate=Estimate.NEVER, **options):
        if isinstance(content, (str, bytes)):
            data = content.encode(encoding) if isinstance(content, str) else content
            content = tmp_path / name
            content.write_bytes(data)
        keys = options.keys() & {"first", "last", "near", "gaps", "need_clock"}
        request = {"gaps": Gaps.KEEP, **{key: options.pop(key) for key in keys}}
        return make_record(
            read_station(content, StationOptions(**options), estimate=estimate), **request
        )

    return load
