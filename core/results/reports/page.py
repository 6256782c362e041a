"""HTML pages. Every plain string is escaped here, so a user's text can never become markup."""

from __future__ import annotations

import html
import math
import re
from collections.abc import Iterable, Sequence

_LONGEST_NAME = 120
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff]")
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
  max-width: 1120px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
h1 { font-size: 1.6em }
h2 { font-size: 1.2em; margin: 1.8em 0 .3em; padding-top: .6em; border-top: 1px solid #ddd }
p { max-width: 52em; margin: .5em 0 }
.warning { background: #fff4dc; border-left: 4px solid #e69f00; padding: .4em .8em }
.figures { display: flex; flex-wrap: wrap; gap: 1em 2em; margin: 1em 0 }
figure { margin: 0; max-width: 100%; break-inside: avoid }
figcaption { font-weight: 600 }
figure > svg { width: 100%; height: auto; display: block; font-size: 12px; fill: #444 }
.note { text-anchor: middle; stroke: #fff; stroke-width: 3px; paint-order: stroke }
.legend { font-size: 13px; padding-left: 52px }
.legend span { display: inline-block; margin-right: 1.2em }
.table { overflow-x: auto; margin: 1em 0 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px }
th, td { padding: .25em .7em; text-align: right; border-bottom: 1px solid #e5e5e5 }
th { border-bottom: 2px solid #999; vertical-align: bottom }
.text { text-align: left }
"""


class Html(str):
    """Markup, as opposed to text."""


def escaped(text: str) -> str:
    return text if isinstance(text, Html) else html.escape(_UNPRINTABLE.sub("\ufffd", text))


def element(tag: str, *children: str, **attributes: object) -> Html:
    """Underscores in an attribute's name become hyphens, and a last one is dropped."""
    opening = "".join(
        f' {name.rstrip("_").replace("_", "-")}="{html.escape(str(value))}"'
        for name, value in attributes.items()
    )
    return Html(f"<{tag}{opening}>{''.join(map(escaped, children))}</{tag}>")


def page(title: str, blocks: Iterable[Html]) -> str:
    return "\n".join(
        [
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            element("title", title),
            f"<style>{_STYLE}</style></head><body>",
            element("h1", title),
            *map(escaped, blocks),
            "</body></html>\n",
        ]
    )


def heading(text: str) -> Html:
    return element("h2", text)


def paragraph(*sentences: str) -> Html:
    return element("p", " ".join(sentences))


def warning(text: str) -> Html:
    return element("p", text, class_="warning")


def side_by_side(*figures: Html) -> Html:
    return element("div", *figures, class_="figures")


def table(header: Sequence[str], rows: Iterable[Sequence[str]], text: Sequence[int] = (0,)) -> Html:
    """The columns in `text` are set to the left, and the others, as numbers, to the right."""

    def row(tag: str, cells: Sequence[str]) -> Html:
        aligned = (
            element(tag, cell, class_="text") if column in text else element(tag, cell)
            for column, cell in enumerate(cells)
        )
        return element("tr", *aligned)

    body = element("table", row("th", header), *(row("td", cells) for cells in rows))
    return element("div", body, class_="table")


def number(value: float, decimals: int = 1) -> str:
    """A dash where there is no value, and never a negative zero."""
    return f"{round(value, decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "–"


def shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[:_LONGEST_NAME] + "…"
