"""The Help button's pages: true to the Markdown, and with every link and picture in place."""

import re
from html.parser import HTMLParser
from itertools import zip_longest
from pathlib import Path
from urllib.parse import urldefrag, urljoin, urlsplit
from urllib.request import url2pathname

import pytest
from markdown_it import MarkdownIt

from slope_radiation.gui.manual.markdown import as_html
from slope_radiation.gui.manual.pages import write_manual
from support.checkout import ROOT

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").rglob("*.md"))]


class Outline(HTMLParser):
    """A page's words, tags and addresses, in order."""

    def __init__(self, html):
        super().__init__()
        self.parts = []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        if tag not in ("p", "thead", "tbody"):
            self.parts += [f"<{tag}>", *(v for key, v in attributes if key in ("href", "src"))]

    def handle_data(self, data):
        self.parts += data.split()


def file_of(url):
    return Path(url2pathname(urlsplit(url).path))


def leads_somewhere(url):
    path, fragment = file_of(url), urldefrag(url).fragment
    return path.exists() and (not fragment or f'id="{fragment}"' in path.read_text("utf-8"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_reads_as_with_a_full_converter(page):
    text = page.read_text("utf-8")
    expected = MarkdownIt().enable("table").render(text)
    pairs = zip_longest(Outline(as_html(text, str)).parts, Outline(expected).parts)
    assert [pair for pair in pairs if pair[0] != pair[1]][:8] == []


def test_every_link_anchor_and_picture_is_found(tmp_path):
    write_manual(tmp_path / "José #1")
    urls = [
        urljoin(page.as_uri(), target)
        for page in tmp_path.rglob("*.html")
        for target in re.findall(r'(?:href|src)="([^"]+)"', page.read_text("utf-8"))
    ]
    assert any(url.endswith(".png") for url in urls)
    assert [url for url in urls if url.startswith("file:") and not leads_somewhere(url)] == []


def test_help_leads_to_the_algorithms_section_with_no_fragment_of_its_own(qgis_app):
    for algorithm in qgis_app.processingRegistry().providerById("sloperad").algorithms():
        url = algorithm.helpUrl()
        assert url.startswith("file:") and "#" not in url
        target = re.search(r'url=([^"]+)"', file_of(url).read_text("utf-8"))[1]
        assert target.endswith(f"sloperad{algorithm.name()}")
        assert leads_somewhere(urljoin(url, target))
