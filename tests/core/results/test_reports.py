import re
from html.parser import HTMLParser

import numpy as np
import pytest

from slope_radiation.core import (
    Measured,
    Period,
    Site,
    Tilt,
    calibrate,
    calibration_report,
    compare_diffuse_models,
    comparison_report,
    site_series,
    sites_report,
)
from slope_radiation.core.results.reports.axes import Axis, number_axis
from slope_radiation.core.results.reports.chart import Chart
from slope_radiation.core.results.reports.points import MOST_SITES
from slope_radiation.core.results.reports.skyline import own_horizon, sun_track

MARKUP = '<script>alert("{x}")</script> & Ålesund'


class Page(HTMLParser):
    """Reading one checks that it is self-contained and that every number in it is finite."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)
        assert not {"script", "link", "img", "iframe", "b"} & set(self.tags)
        assert not re.search(r"href|src=|url\(|@import|(?<![a-z])(nan|inf)(?![a-z])", html)
        html.encode("utf-8")

    def handle_starttag(self, tag, _attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("latitude", [-90, -35, 0, 10, 52, 80])
@pytest.mark.parametrize("last", ["2021-12-21", "2021-12-22", "2022-03-01", "2023-12-31"])
def test_any_place_and_period_is_drawn(latitude, last):
    series = list(
        site_series([Site(latitude, 20, 90, 45, name=MARKUP)], Period("2021-12-21", last))
    )
    page = Page(sites_report(series, 1))
    assert page.tags.count("figure") == 2
    assert MARKUP in page.text
    assert "Measured sky" not in page.text


def test_one_day_shows_its_numbers():
    series = list(site_series([Site(45, 0)], "2021-06-21", Measured(234.5)))
    assert Page(sites_report(series, 1)).text.count("234.5") == 2  # in words, and on its bar


def test_a_cut_report_says_so_and_stays_small():
    (one,) = site_series(
        [Site(30, 0, name="x" * 10**5)], Period("1981-01-01", "2020-12-31"), Measured(150)
    )
    html = sites_report([one] * MOST_SITES, 1000)
    assert f"first {MOST_SITES} of 1000" in html
    assert len(html) < 2_000_000


def test_a_dem_adds_its_skyline_and_a_point_beside_it_is_explained(shared):
    sites = [Site(34.3, -118.15), Site(35.5, -118.15)]
    dem = shared / "dem/bigtujunga_srtm_utm11.tif"
    page = Page(sites_report(list(site_series(sites, "2021-03-01", dem=dem)), 2))
    assert page.tags.count("figure") == 2
    assert "Terrain" in page.text
    assert "no height here" in page.text


def test_the_stations_and_the_columns_names_stay_text(spring):
    watts = spring.asce(0.8) * spring.weather()[0]
    station = spring.station(watts, dhi=watts * (1.2 - spring.weather()[0]), **{"<b>x": watts})
    compared = Page(comparison_report(compare_diffuse_models(station, [Tilt(20, 180, "<b>x")])))
    assert "<b>x" in compared.text
    assert "synthetic <b>" in compared.text
    assert "synthetic <b>" in Page(calibration_report(calibrate(station))).text
    assert "RMSE" not in Page(comparison_report(compare_diffuse_models(station))).text


def test_a_plane_hides_the_sky_uphill():
    assert own_horizon(30, 90, np.array([270, 0, 90, 180])) == pytest.approx(
        [30, 0, 0, 0], abs=1e-9
    )


@pytest.mark.parametrize(("latitude", "left", "noon"), [(50, 0, (180, 40)), (-30, -180, (0, 60))])
def test_the_equinox_sun_rises_east_and_stands_towards_the_equator(latitude, left, noon):
    morning, midday = np.transpose(sun_track(latitude, 0.0, np.array([6, 12]), left))
    assert morning == pytest.approx((90, 0), abs=1e-6)
    assert midday == pytest.approx(noon, abs=1e-6)


def test_a_line_runs_from_corner_to_corner_and_breaks_at_a_gap():
    chart = Chart("", Axis(0, 4, []), Axis(0, 8, []), width=474, height=250)  # a plot of 400 × 200
    chart.line([0, 1, 2, 3, 4], [0, 2, np.nan, 6, 8], "red")
    assert 'd="M0 200L100 150M300 50L400 0"' in chart.figure()


@pytest.mark.parametrize("values", [[0, 0], [np.nan], [-3.2, 417], [0.71, 1.1], [5]])
def test_an_axis_takes_in_its_values(values):
    axis = number_axis("", values)
    assert axis.low < axis.high
    assert 2 <= len(axis.ticks) <= 10
    assert not any(value < axis.low - 1e-9 or value > axis.high + 1e-9 for value in values)
