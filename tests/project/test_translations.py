"""Every message is extracted, translated, compiled, and found again by Qt."""

import string

import pytest

from support.checkout import ROOT, source_files
from support.extraction import escapes, translations

each_language = pytest.mark.parametrize("language", translations.LANGUAGES)


def entries(language):
    return translations.read_ts(translations.ts_path(language))


def placeholders(text):
    return {field[1:] for field in string.Formatter().parse(text) if field[1] is not None}


def test_no_string_escapes_extraction():
    found = [
        f"{path.relative_to(ROOT)}:{line}: {reason}"
        for path in source_files()
        for line, reason in escapes(path.read_text("utf-8"))
    ]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("code", "caught"),
    [
        ('tr(f"Band {n}")', True),
        ('tr("Band " + name)', True),
        ('tr("Band {n}".format(n=1))', True),
        ('tr("Day" if daily else "Month")', True),
        ("mark(label)", True),
        ('HELP = "Some help"; tr(HELP)', True),
        ('raise InputError(f"No band {n}.")', True),
        ('feedback.pushWarning(tr("Careful.") + " Look again.")', True),
        ('QgsProcessingParameterBand("BAND", description="Band")', True),
        ('raise InputError(tr("No band {n}.").format(n=n))', False),
        ('QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT")', False),
        ("feedback.note(tr(model.label))", False),
    ],
)
def test_escapes_are_recognised(code, caught):
    assert bool(escapes(f"def run():\n    {code}")) == caught


def test_translating_at_import_is_recognised():
    assert escapes('LABEL = tr("Slope")')
    assert not escapes('LABEL = mark("Slope")')


def test_updating_keeps_translations_and_drops_obsolete_ones(tmp_path):
    path = tmp_path / "de.ts"
    kept = translations.Translation("<b>Fläche</b> &\nm²", True)
    known = {"<b>Area</b> &\nm²": kept, "Gone": translations.Translation("Weg", True)}
    messages = translations.messages_in('tr(\n"<b>Area</b> &\\n"\n"m²",\n)\nmark("New")')
    path.write_text(translations.ts_text("de", messages, known), "utf-8")
    assert translations.read_ts(path) == {"<b>Area</b> &\nm²": kept, "New": ("", False)}


@each_language
def test_ts_is_up_to_date_and_marked_as_machine_made(language):
    assert set(entries(language)) == set(translations.extract()), "run scripts/translations"
    assert translations.NOTICE in translations.ts_path(language).read_text("utf-8")


@each_language
def test_every_message_is_translated(language):
    assert [source for source, entry in entries(language).items() if not entry.finished] == []


@each_language
def test_placeholders_survive_translation(language):
    assert [
        source
        for source, entry in entries(language).items()
        if entry.finished and placeholders(source) != placeholders(entry.text)
    ] == []


@each_language
def test_qm_gives_the_text_of_the_ts(qgis_app, language):
    from qgis.PyQt.QtCore import QTranslator

    from slope_radiation.plugin import translate

    translator = QTranslator()
    assert translator.load(str(translations.ts_path(language).with_suffix(".qm")))
    expected = {source: entry.text for source, entry in entries(language).items() if entry.finished}
    qgis_app.installTranslator(translator)
    try:
        shown = {source: translate(source) for source in expected}
    finally:
        qgis_app.removeTranslator(translator)
    assert shown == expected, "run scripts/translations"
