"""The plugin loads in the user's language, unloads without a trace, and loads again."""

import pytest

import slope_radiation
from slope_radiation.core.base.messages import tr
from support.extraction import translations


@pytest.fixture
def registry(qgis_app):
    """The Processing registry without our provider, which is put back afterwards."""
    from qgis.core import QgsSettings

    from slope_radiation.algorithms.provider import SlopeRadiationProvider

    registry = qgis_app.processingRegistry()
    registry.removeProvider("sloperad")
    yield registry
    QgsSettings().remove("locale")
    registry.removeProvider("sloperad")
    registry.addProvider(SlopeRadiationProvider())


def choose_locale(name):
    from qgis.core import QgsSettings

    QgsSettings().setValue("locale/userLocale", name)


def test_unload_and_reload(registry):
    for _ in range(2):
        plugin = slope_radiation.classFactory(None)
        plugin.initProcessing()
        plugin.initGui()
        assert registry.algorithmById("sloperad:clearsky") is not None
        plugin.unload()
        assert registry.providerById("sloperad") is None


@pytest.mark.parametrize(("locale", "language"), [("es", "es"), ("de_CH", "de"), ("fi", None)])
def test_messages_follow_the_locale_until_unloaded(registry, locale, language):
    message = next(text for text in translations.extract() if "²" in text and " " in text)
    known = translations.read_ts(translations.ts_path(language)) if language else {}
    choose_locale(locale)
    plugin = slope_radiation.classFactory(None)
    plugin.initGui()
    shown = tr(message)
    plugin.unload()
    assert shown == (known[message].text if language else message)
    assert tr(message) == message
