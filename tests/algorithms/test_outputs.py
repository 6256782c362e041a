"""Where results go, and what they may not harm on the way."""

from pathlib import Path

import pytest
from osgeo import gdal

from support import windows
from support.rasters import read_raster

DAY = "2023-06-21"


@pytest.fixture
def load(run):
    """Runs and loads, as a dialog does, and returns the project's layers."""
    import processing
    from qgis.core import QgsProject

    def call(algorithm, **parameters):
        processing.runAndLoadResults(f"sloperad:{algorithm}", parameters)
        return list(QgsProject.instance().mapLayers().values())

    return call


def test_a_loaded_map_shows_the_run_that_replaced_it(load, flat, tmp_path):
    given = {"INPUT": flat, "DATE": DAY, "OUTPUT": str(tmp_path / "same.tif")}
    for watts in (100, 200):
        layers = load("translate", **given, MEASURED=watts)
        shown = [one.dataProvider().sample(one.extent().center(), 1)[0] for one in layers]
        assert pytest.approx(watts, rel=1e-3) in shown


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_a_loaded_table_shows_the_run_that_replaced_it(load, station, tmp_path, ending):
    output = str(tmp_path / f"same.{ending}")
    for day, watts in (("2023-06-20", 100), ("2023-06-22", 300)):
        layers = load("readstation", STATION=station, DATE=day, OUTPUT=output)
        assert [watts] in [[float(row["global"]) for row in one.getFeatures()] for one in layers]


def test_an_empty_cell_of_a_batch_is_no_output(qgis_app, flat, tmp_path):
    import processing
    from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject

    context, path = QgsProcessingContext(), str(tmp_path / "map.tif")
    cells = {
        name: QgsProcessingOutputLayerDefinition(text, QgsProject.instance())
        for name, text in (("OUTPUT", path), ("BEAM", ""))
    }
    given = {"INPUT": flat, "DATE": DAY, **cells}
    processing.run("sloperad:clearsky", given, context=context, is_child_algorithm=True)
    assert list(context.layersToLoadOnCompletion()) == [path]


def test_a_map_does_not_restyle_its_dem(run, flat):
    run("clearsky", INPUT=flat, DATE=DAY, OUTPUT=str(Path(flat).with_suffix(".nc")))
    assert not Path(flat).with_suffix(".qml").exists()
    assert "would restyle another layer" in run.log


def test_only_our_own_styles_are_replaced(run, flat, tmp_path):
    style, given = tmp_path / "map.qml", {"INPUT": flat, "OUTPUT": str(tmp_path / "map.tif")}
    for day in ("2023-12-21", DAY):
        run("clearsky", **given, DATE=day)
        assert day in style.read_text(encoding="utf-8")
    style.write_text("<qgis/>")
    run("clearsky", **given, DATE=DAY)
    assert style.read_text() == "<qgis/>"


def test_a_style_that_cannot_be_written_is_reported(run, flat, tmp_path):
    (tmp_path / "map.qml").mkdir()
    results = run("clearsky", INPUT=flat, DATE=DAY, OUTPUT=str(tmp_path / "map.tif"))
    assert read_raster(results["OUTPUT"]).min() > 0
    assert "map.qml cannot be written" in run.log


def test_a_map_does_not_replace_its_mask(run, flat, tmp_path):
    from qgis.core import QgsProcessingException

    mask = str(tmp_path / "zones.gpkg")
    square = '{"type":"Polygon","coordinates":[[[8,46],[10,46],[10,48],[8,48],[8,46]]]}'
    gdal.VectorTranslate(mask, square)
    with pytest.raises(QgsProcessingException, match="already an input"):
        run("clearsky", INPUT=flat, DATE=DAY, MASK=mask, OUTPUT=mask)


def test_tables_share_a_geopackage_but_none_replaces_its_input(run, station, tmp_path):
    from qgis.core import QgsProcessingException, QgsVectorLayer

    inside = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"{{}}\"".format
    first = run("readstation", STATION=station, OUTPUT=inside("first"))["OUTPUT"]
    second = run("readstation", STATION_TABLE=first, DATE=DAY, OUTPUT=inside("second"))["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="already an input"):
        run("readstation", STATION_TABLE=first, DATE=DAY, OUTPUT=inside("first"))
    assert [QgsVectorLayer(table).featureCount() for table in (first, second)] == [3, 1]


@pytest.mark.parametrize("name", ["table.shp", "table.txt", "table"])
def test_a_format_that_holds_no_table_is_refused(run, station, tmp_path, name):
    from qgis.core import QgsProcessingException

    with pytest.raises(QgsProcessingException, match=r"one of \.gpkg, \.csv"):
        run("readstation", STATION=station, OUTPUT=str(tmp_path / name))


@pytest.mark.parametrize("ending", ["csv", "xlsx", "ods", "geojson"])
def test_a_table_that_is_cut_short_is_no_success(run, station, tmp_path, ending):
    from qgis.core import QgsProcessingException

    resource = pytest.importorskip("resource")
    output, limits = tmp_path / f"table.{ending}", resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (64, limits[1]))  # as on a full disk
    try:
        with pytest.raises(QgsProcessingException, match="cannot be written"):
            run("readstation", STATION=station, OUTPUT=str(output))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert not output.exists()


@pytest.mark.parametrize("ending", ["gpkg", "csv", "xlsx", "ods", "geojson", "sqlite"])
@pytest.mark.parametrize("stem", ["table", "gpkg é-1.2", "sqlite_1"])
def test_every_kind_of_table_loads_with_its_names_and_letters(layer, tmp_path, ending, stem):
    import processing
    from qgis.core import QgsProcessingContext, QgsVectorLayer

    definition = "Point?crs=EPSG:4326&field=Site-Name:string&field=ogc_fid:integer"
    points, context = layer(definition, ("POINT(9 47)", ["Łódź 山", 7])), QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    given = {"INPUT": points, "DATE": DAY, "END_DATE": "2023-06-22"}
    given["OUTPUT"] = str(tmp_path / f"{stem}.{ending}")
    table = QgsVectorLayer(processing.run("sloperad:points", given, context=context)["OUTPUT"])
    assert table.isValid() and "Site-Name" in table.fields().names()
    key = "ogc_fid0" if ending == "sqlite" else "ogc_fid"  # SQLite's own key has that name
    found = [(row["Site-Name"], int(row[key])) for row in table.getFeatures()]
    assert found == [("Łódź 山", 7)] * 2


@pytest.mark.parametrize("output", ["{}.gpkg", "{}.csv", "ogr:dbname='{}.gpkg' table=\"days\""])
def test_a_layer_that_is_being_edited_is_not_replaced(load, run, station, tmp_path, output):
    from qgis.core import QgsProcessingException, QgsVectorLayer

    given = {"STATION": station, "OUTPUT": output.format(tmp_path / "days")}
    (edited,) = load("readstation", **given)
    edited.startEditing()
    first = next(edited.getFeatures())
    edited.changeAttributeValue(first.id(), edited.fields().lookupField("flags"), "checked")
    with pytest.raises(QgsProcessingException, match="is in use"):
        run("readstation", **given, DATE=DAY)
    assert edited.commitChanges()
    flags = [row["flags"] for row in QgsVectorLayer(edited.source()).getFeatures()]
    assert len(flags) == 3 and flags[0] == "checked"


def test_a_cancel_does_not_cut_short_a_table_among_others(run, station, tmp_path, monkeypatch):
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

    from slope_radiation.algorithms.plumbing.tables import Results

    output = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"days\""
    given = {"STATION": station, "OUTPUT": output}
    table = run("readstation", **given)["OUTPUT"]
    feedback = QgsProcessingFeedback()
    write = Results.write
    monkeypatch.setattr(Results, "write", lambda results: feedback.cancel() or write(results))
    with pytest.raises(QgsProcessingException, match="cancelled"):
        processing.run("sloperad:readstation", given, feedback=feedback)
    assert QgsVectorLayer(table).featureCount() == 3


def test_a_table_among_others_is_the_same_as_one_alone(run, layer, tmp_path, monkeypatch):
    from qgis.core import QgsVectorLayer
    from qgis.PyQt.QtCore import QDate

    windows.open_files_stay_put(monkeypatch)
    definition = "Point?crs=EPSG:4326&field=name:string&field=since:date&field=fid:integer"
    points = layer(
        definition, ("POINT(9 47)", ["Łódź", QDate(2020, 2, 29), 3]), ("POINT(9 89)", [])
    )
    found = []
    for output in (str(tmp_path / "one.gpkg"), f"ogr:dbname='{tmp_path}/all.gpkg' table=\"days\""):
        table = run("points", INPUT=points, DATE="2023-12-21", OUTPUT=output)["OUTPUT"]
        found.append([row.attributes() for row in QgsVectorLayer(table).getFeatures()])
    assert found[0] == found[1] and found[1][0][1:4] == ["Łódź", QDate(2020, 2, 29), 3]
    assert not list(tmp_path.glob(".*"))


def test_a_table_that_cannot_be_added_to_a_file_is_kept(run, station, tmp_path):
    from qgis.core import QgsProcessingException, QgsVectorLayer

    output = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"{{}}\"".format
    earlier = run("readstation", STATION=station, DATE=DAY, OUTPUT=output("days"))["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="is kept in"):
        run("readstation", STATION=station, OUTPUT=output("gpkg_reserved"))
    (kept,) = tmp_path.glob("result-*/all.gpkg")
    assert [QgsVectorLayer(str(table)).featureCount() for table in (earlier, kept)] == [1, 3]


def test_on_emulated_windows_a_loaded_map_is_refused_until_it_is_removed(
    load, run, flat, tmp_path, monkeypatch
):
    from qgis.core import QgsProcessingException, QgsProject

    windows.open_files_stay_put(monkeypatch)
    given = {"INPUT": flat, "DATE": DAY, "OUTPUT": str(tmp_path / "map.tif")}
    load("translate", **given, MEASURED=100)
    with pytest.raises(QgsProcessingException, match=r"is in use.*choose another name\.$"):
        run("translate", **given, MEASURED=200)
    assert read_raster(given["OUTPUT"]) == pytest.approx(100, rel=1e-3)
    QgsProject.instance().clear()
    for watts in (200, 300):
        run("translate", **given, MEASURED=watts)
        assert read_raster(given["OUTPUT"]) == pytest.approx(watts, rel=1e-3)


@pytest.mark.parametrize("ending", ["gpkg", "csv", "xlsx", "ods", "geojson", "sqlite"])
def test_on_emulated_windows_a_table_can_be_made_twice(run, station, tmp_path, monkeypatch, ending):
    from qgis.core import QgsVectorLayer

    windows.open_files_stay_put(monkeypatch)
    given = {"STATION": station, "OUTPUT": str(tmp_path / f"days.{ending}")}
    run("readstation", **given, DATE=DAY)
    assert QgsVectorLayer(run("readstation", **given)["OUTPUT"]).featureCount() == 3
    assert not list(tmp_path.glob(".*"))


def test_the_provider_names_its_formats_as_qgis_3_and_4_ask(qgis_app):
    provider = qgis_app.processingRegistry().providerById("sloperad")
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert formats[0] == (provider.defaultRasterFileFormat(), "tif") == ("GTiff", "tif")
    for driver, ending in formats:
        endings = gdal.GetDriverByName(driver).GetMetadataItem("DMD_EXTENSIONS").split()
        assert ending.split(".")[-1] in endings
    offered = " ".join(provider.supportedOutputRasterLayerExtensions())
    assert offered == "tif tiff img nc gpkg cog.tif asc sdat vrt"
