"""Both algorithms through a real QGIS."""

import csv
import json

import pytest

ALBUQUERQUE = {"STATION_LATITUDE": 35.05, "STATION_LONGITUDE": -106.54, "STATION_ELEVATION": 1600}


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def results(done):
    assert done.returncode == 0, done.stdout + done.stderr
    return json.loads(done.stdout)["results"]


@pytest.fixture
def station(shared):
    return {"STATION": str(shared / "tilted/albuquerque_daily.csv"), **ALBUQUERQUE}


@pytest.fixture
def run(qgis_app):
    import processing

    return lambda name, **parameters: processing.run(f"sloperad:{name}", parameters)


def test_diffuse_models_are_ranked_from_the_command_line(qgis_process, station, shared, tmp_path):
    table, daily, report = (tmp_path / name for name in ("models.csv", "daily.csv", "report.html"))
    found = results(
        qgis_process(
            "sloperad:diffusemodels",
            **station,
            SLOPE=35,
            TILTED_COLUMN="s35_a180",
            ALBEDO=0.19,
            OUTPUT=table,
            DAILY=daily,
            REPORT=report,
        )
    )
    *models, ineichen, _, _, mcfarland = rows(table)
    assert (ineichen["rank"], ineichen["model"]) == ("", "ineichen_refitted")
    assert ineichen["coefficients"] == f"INEICHEN_RISE = {found['INEICHEN_RISE']:.4f}"
    assert 0 < float(mcfarland["monthly_rmse_percent"]) < 3
    errors = [float(model["rmse"]) for model in models]
    assert errors == sorted(errors)
    assert found["BEST_MODEL"] == int(models[0]["index"])
    allen = next(model for model in models if model["index"] == "0")
    assert float(allen["rmse_percent"]) == pytest.approx(2.7, abs=0.2)  # by quadrature
    sensor = [float(day["s35_a180"]) for day in rows(shared / "tilted/albuquerque_daily.csv")]
    assert [float(day["measured"]) for day in rows(daily)] == pytest.approx(sensor)
    assert found["TIAN_A"] < 0 < found["TIAN_B"]
    assert models[0]["label"] in report.read_text(encoding="utf-8")


def test_without_a_sensor_there_is_a_spread_and_no_best_model(run, station):
    found = run("diffusemodels", **station, OUTPUT="TEMPORARY_OUTPUT", DAILY="TEMPORARY_OUTPUT")
    means = [feature["mean"] for feature in found["OUTPUT"].getFeatures()]
    assert found["BEST_MODEL"] is None
    assert 240 < min(means) < max(means) < 290  # the sensor at 35° has 267 W/m²
    assert found["DAILY"].featureCount() == 361


def test_calibration_runs_from_the_command_line(qgis_process, station, tmp_path):
    table, report = tmp_path / "models.csv", tmp_path / "report.html"
    found = results(
        qgis_process(
            "sloperad:calibrate", **station, USE_STATION_HUMIDITY=True, OUTPUT=table, REPORT=report
        )
    )
    models = {model["model"]: model for model in rows(table)}
    assert found["BEST_MODEL"] == int(rows(table)[0]["index"])
    assert found["TURBIDITY"] == pytest.approx(float(models["asce_ewri"]["turbidity"]), abs=1e-5)
    assert 0.2 < found["VAPOR_PRESSURE"] < 0.8  # a desert's
    assert "station&#x27;s own humidity" in report.read_text(encoding="utf-8")


def test_the_calibrated_numbers_feed_a_clear_sky_run(run, station, shared):
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    found = run("calibrate", **station, VAPOR_PRESSURE=0.5, OUTPUT="TEMPORARY_OUTPUT")
    numbers = {name: value for name, value in found.items() if isinstance(value, float)}
    assert numbers["VAPOR_PRESSURE"] == 0.5
    points = QgsVectorLayer("Point?crs=EPSG:4326&field=z:double", "station", "memory")
    point = QgsFeature(points.fields())
    point.setGeometry(QgsGeometry.fromWkt("POINT(-106.54 35.05)"))
    point.setAttributes([1600])
    points.dataProvider().addFeature(point)
    days = rows(shared / "tilted/albuquerque_daily.csv")
    sunniest = max(days, key=lambda day: float(day["dni"]))
    series = run(
        "points",
        INPUT=points,
        ELEVATION_FIELD="z",
        DATE=sunniest["date"],
        CLEAR_SKY_MODEL=found["BEST_MODEL"],
        OUTPUT="TEMPORARY_OUTPUT",
        **numbers,
    )
    (day,) = series["OUTPUT"].getFeatures()
    assert day["global"] == pytest.approx(float(sunniest["ghi"]), rel=0.06)


@pytest.mark.parametrize("name", ["diffusemodels", "calibrate"])
def test_a_station_with_no_location_is_refused_and_nothing_is_written(run, station, tmp_path, name):
    from qgis.core import QgsProcessingException

    with pytest.raises(QgsProcessingException, match=r"LATITUDE\) and .*STATION_LONGITUDE"):
        run(name, STATION=station["STATION"], OUTPUT=str(tmp_path / "models.csv"))
    assert not list(tmp_path.iterdir())


def test_the_morning_shares_of_hours_feed_a_run_on_days(run, station, shared):
    hours = {**station, "STATION": str(shared / "tilted/albuquerque_hourly.csv")}
    shares = run("readstation", **hours, OUTPUT="TEMPORARY_OUTPUT")["MORNING_SHARE"]
    assert run("readstation", **station, OUTPUT="TEMPORARY_OUTPUT")["MORNING_SHARE"] is None

    def east_wall(**given):
        july = {"DATE": "2020-07-01", "END_DATE": "2020-07-31", "SLOPE": 90, "ASPECT": 90}
        found = run("diffusemodels", **station, **july, **given, OUTPUT="TEMPORARY_OUTPUT")
        return next(found["OUTPUT"].getFeatures())["mean"]

    assert east_wall(MORNING_SHARE=shares) > 1.03 * east_wall()
