"""A month's mean stands for a spread of clear and cloudy days. KNMI's own days are the answer."""

import numpy as np
import pandas as pd
import pytest

from slope_radiation.core import (
    InputError,
    Interval,
    Measured,
    MeasuredSpan,
    Models,
    Period,
    Site,
    site_series,
)

DE_BILT = {"latitude": 52.1, "longitude": 5.18, "elevation": 2}


@pytest.fixture(scope="module")
def days(shared):
    lines = (shared / "stations/knmi_etmgeg_260.txt").read_text().splitlines()
    header = next(line for line in lines if "YYYYMMDD," in line).strip("# ").split(",")
    column = [name.strip() for name in header].index("Q")
    rows = [line.split(",") for line in lines if line.strip().startswith("260,201")]
    return pd.Series({pd.Timestamp(row[1]): float(row[column]) / 8.64 for row in rows})


@pytest.mark.parametrize("preset", [0, 1])
def test_monthly_means_give_a_south_slope_what_their_days_give(station, days, preset):
    def on_slope(series):
        measurement = station(series.index.strftime("%Y-%m-%d"), {"ghi": series}, **DE_BILT)
        site, period = Site(52.1, 5.18, 45, 180, 2), Period(interval=Interval.MONTH)
        (found,) = site_series([site], period, measurement, models=Models(preset=preset))
        return found.daily["global"]

    by_day, by_month = on_slope(days), on_slope(days.resample("MS").mean())
    december = np.asarray(days.index.month == 12)
    assert len(by_day) == len(by_month) == 3652
    assert by_month.mean() == pytest.approx(by_day.mean(), rel=0.025)
    assert by_month[december].mean() == pytest.approx(by_day[december].mean(), rel=0.08)


def test_pages_split_is_for_monthly_means_alone():
    def split(span):
        february, models = Period("2023-02-01", "2023-02-28"), Models(split="page")
        return next(site_series([Site(47, 0)], february, Measured(80, span=span), models=models))

    month = split(MeasuredSpan.PERIOD).columns
    assert month["diffuse"] == pytest.approx(80 * (1 - 1.13 * 80 / month["extraterrestrial"]), 1e-3)
    with pytest.raises(InputError, match="only measured monthly means"):
        split(MeasuredSpan(0))
