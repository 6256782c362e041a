"""The manual's Markdown as HTML. QGIS ships no converter that keeps anchors and tables' looks.

It knows headings, paragraphs, lists, tables, code, links, pictures and emphasis. A test holds it to
a full converter on every page.
"""

from __future__ import annotations

import html
import re
import textwrap
from collections.abc import Iterator
from typing import Callable

#: Gives the address for the target of a link or a picture.
Address = Callable[[str], str]

_ITEM = r"(?:[-*]|\d+\.) "
_BLOCK = re.compile(
    r"^```\w*\n(?P<fenced>(?s:.*?))^```$"
    r"|^<!--(?s:.*?)-->$"
    r"|^(?P<level>#{1,6}) (?P<heading>.*)$"
    r"|(?P<table>(?:^\|.*\n)+)"
    rf"|(?P<list>^{_ITEM}.*\n(?:\n*(?:{_ITEM}| +\S).*\n)*)"
    r"|(?P<quote>(?:^>.*\n)+)"
    r"|(?P<indented>(?:^    .*\n)+)"
    r"|(?P<paragraph>^.+\n(?:(?!```|#+ |[-*] |1\. |\|).+\n)*)",
    re.MULTILINE,
)
_INLINE = re.compile(
    r"`(?P<code>[^`]+)`"
    r"|\\(?P<escaped>[^\w\s])"
    r"|(?P<picture>!)?\[(?P<text>[^\]]*)\]\((?P<target>[^)\s]+)\)"
    r"|\*\*(?P<strong>\S(?:.*?\S)?)\*\*"
    r"|\*(?P<em>[^\s*](?:[^*]*?[^\s*])?)\*"
    r'|<img src="(?P<source>[^"]+)"(?P<attributes>[^>]*)>'
    r"|(?P<markup></?(?:sub|sup|br|kbd)>|&\w+;)"
    r"|(?P<special>[<>&])",
    re.DOTALL,
)


def as_html(markdown: str, address: Address) -> str:
    return "\n".join(_blocks(markdown + "\n", address))


def anchor(heading: str) -> str:
    """As GitHub makes it."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _blocks(markdown: str, address: Address) -> Iterator[str]:
    for block in _BLOCK.finditer(markdown):
        if code := block["fenced"] or textwrap.dedent(block["indented"] or ""):
            yield f"<pre><code>{html.escape(code)}</code></pre>"
        elif title := block["heading"]:
            tag = f"h{len(block['level'])}"
            yield f'<{tag} id="{anchor(title)}">{_inline(title, address)}</{tag}>'
        elif block["table"]:
            yield _table(block["table"], address)
        elif block["list"]:
            yield _list(block["list"], address)
        elif block["quote"]:
            inside = re.sub(r"(?m)^> ?", "", block["quote"])
            yield f"<blockquote>{as_html(inside, address)}</blockquote>"
        elif block["paragraph"]:
            yield f"<p>{_inline(block['paragraph'].strip(), address)}</p>"


def _table(text: str, address: Address) -> str:
    def row(line: str, tag: str) -> str:
        cells = (cell.strip().replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1])
        return "<tr>" + "".join(f"<{tag}>{_inline(c, address)}</{tag}>" for c in cells) + "</tr>"

    header, _, *lines = text.splitlines()
    return "\n".join(["<table>", row(header, "th"), *(row(n, "td") for n in lines), "</table>"])


def _list(text: str, address: Address) -> str:
    parts, items = re.split(rf"(?m)^({_ITEM})", text), []
    for marker, item in zip(parts[1::2], parts[2::2]):
        inside = re.sub(rf"(?m)^ {{1,{len(marker)}}}", "", item)
        items.append(f"<li>{as_html(inside, address)}</li>")
    first = parts[1].rstrip(". ")
    opening, closing = (f'<ol start="{first}">', "</ol>") if first.isdigit() else ("<ul>", "</ul>")
    return "\n".join([opening, *items, closing])


def _inline(text: str, address: Address) -> str:
    def replaced(found: re.Match[str]) -> str:
        if found["code"]:
            return f"<code>{html.escape(found['code'])}</code>"
        if found["target"]:
            target = html.escape(address(found["target"]))
            if found["picture"]:
                return f'<img src="{target}" alt="{html.escape(found["text"])}">'
            return f'<a href="{target}">{_inline(found["text"], address)}</a>'
        if found["source"]:
            return f'<img src="{html.escape(address(found["source"]))}"{found["attributes"]}>'
        for tag in ("strong", "em"):
            if found[tag]:
                return f"<{tag}>{_inline(found[tag], address)}</{tag}>"
        return found["markup"] or html.escape(found["escaped"] or found["special"])

    return _INLINE.sub(replaced, text)
