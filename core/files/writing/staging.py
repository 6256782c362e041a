"""Outputs appear whole or not at all: they are made in a folder beside their place, then moved."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Union

from ...base.messages import InputError, tr
from ..gdal_tools import gdal_errors
from .drafts import Draft, remove_abandoned_drafts
from .replacing import check_replaceable, replace

PathLike = Union[str, "os.PathLike[str]"]


def writing(path: PathLike) -> Any:
    """A block in which any failure to write becomes an error that names the file."""
    return gdal_errors(
        tr(
            "{path} cannot be written ({cause}): free some disk space, close the file elsewhere, "
            "or choose another place."
        ),
        path=path,
    )


def check_outputs(outputs: Iterable[PathLike], inputs: Iterable[PathLike] = ()) -> None:
    """Refuse paths that would overwrite an input or each other, or that cannot be written."""
    taken = [Path(path) for path in inputs]
    for path in map(Path, outputs):
        if any(same_file(path, other) for other in taken):
            raise InputError(
                tr("{path} is already an input or output of this run: choose another name.").format(
                    path=path
                )
            )
        taken.append(path)
        with writing(path):
            check_replaceable(path)
            remove_abandoned_drafts(path.absolute().parent)
            with Draft(path) as trial:
                trial.path.touch()


@contextmanager
def staged(outputs: Mapping[str, PathLike]) -> Iterator[dict[str, Path]]:
    """Draft paths for the outputs. All that lies beside the drafts is moved in on success."""
    with ExitStack() as stack:
        drafts = {}
        for name, path in outputs.items():
            with writing(path):
                drafts[name] = stack.enter_context(Draft(Path(path)))
        yield {name: draft.path for name, draft in drafts.items()}
        problems = [_deliver(draft, Path(outputs[name])) for name, draft in drafts.items()]
    if any(problems):
        raise InputError(" ".join(filter(None, problems)))


def _deliver(draft: Draft, target: Path) -> str | None:
    """Move a finished draft in. If that has become impossible, keep it and say so."""
    try:
        with writing(target):
            replace(target, draft.path, draft.companions())
    except InputError as error:
        return kept_after(error, draft)
    return None


def kept_after(error: InputError, draft: Draft) -> str:
    """Keep a finished draft that an error has stranded, and add its place to the error's words."""
    kept = draft.keep()
    place = kept if kept.exists() else kept.parent  # only a companion may be left
    return f"{error} " + tr("The finished result is kept in {path}.").format(path=place)


def same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))
