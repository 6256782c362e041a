"""Writes the manual, which is shipped as Markdown, into a folder that a browser can open."""

from __future__ import annotations

import html
import re
from functools import partial
from pathlib import Path

from .markdown import anchor, as_html

ROOT = Path(__file__).resolve().parents[2]
_REFERENCE = "docs/algorithms"
_STYLE = """
body { font: 16px/1.55 system-ui, sans-serif; color: #222; background: #fff;
  max-width: 60em; margin: 1em auto 4em; padding: 0 1em }
h2 { margin-top: 1.8em; padding-top: .6em; border-top: 1px solid #ddd }
nav { position: sticky; top: 0; background: #fff; padding: .4em 0; border-bottom: 1px solid #ddd }
[id] { scroll-margin-top: 3em }
a { color: #0b62b0 }
img { max-width: 100% }
li p { margin: .3em 0 }
code { font-size: .88em; background: #f3f3f3; padding: .1em .25em }
pre { background: #f3f3f3; padding: .8em; overflow-x: auto }
pre code { padding: 0 }
table { border-collapse: collapse; display: block; overflow-x: auto; margin: 1em 0 }
th, td { padding: .3em .7em; text-align: left; vertical-align: top; border: 1px solid #ddd }
"""


def help_page(algorithm_id: str, folder: Path) -> Path:
    """A page that leads on to the algorithm's section, since Windows drops a file's #fragment."""
    page = folder / f"{algorithm_id.replace(':', '-')}.html"
    if not (folder / f"{_REFERENCE}.html").exists():
        write_manual(folder)
    reference = (ROOT / f"{_REFERENCE}.md").read_text(encoding="utf-8")
    heading = re.search(rf"^#+ (.*`{algorithm_id}`.*)$", reference, re.MULTILINE)
    target = f"{_REFERENCE}.html#{anchor(heading[1]) if heading else ''}"
    refresh = f'<meta http-equiv="refresh" content="0; url={target}">'
    _write(page, algorithm_id, f'<a href="{target}">{algorithm_id}</a>', refresh)
    return page


def write_manual(folder: Path) -> None:
    for source in [ROOT / "README.md", ROOT / "CHANGELOG.md", *(ROOT / "docs").rglob("*.md")]:
        name, markdown = source.relative_to(ROOT), source.read_text(encoding="utf-8")
        title = re.search(r"^# (.*)$", markdown, re.MULTILINE)
        home = "../" * (len(name.parts) - 1) + "README.html"
        body = as_html(markdown, partial(_address, source))
        body = f'<nav><a href="{home}">Slope Radiation: contents</a></nav>\n{body}'
        _write(folder / name.with_suffix(".html"), title[1] if title else source.stem, body)


def _address(source: Path, target: str) -> str:
    """Pages lead to each other, and to pictures and examples where the plugin has them."""
    path, hash_, fragment = target.partition("#")
    if not path or ":" in path:
        return target
    if path.endswith(".md"):
        return f"{path.removesuffix('.md')}.html{hash_}{fragment}"
    return (source.parent / path).resolve().as_uri()


def _write(path: Path, title: str, body: str, head: str = "") -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">{head}\n'
        f"<title>{html.escape(title)}</title><style>{_STYLE}</style></head>\n"
        f"<body>{body}</body></html>\n",
        encoding="utf-8",
    )
