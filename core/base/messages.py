"""What the engine says to its user: translatable text, errors, progress and cancellation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Callable, TypeVar

_T = TypeVar("_T")
_translator: Callable[[str], str] | None = None


def set_translator(translator: Callable[[str], str] | None) -> None:
    """Let the host translate every message, or go back to English with None."""
    global _translator
    _translator = translator


class Message(str):
    """A text that remembers what it quotes, so that a column is never taken for a parameter."""

    quoted = ""
    _MAY_NAME_PARAMETERS = ("name", "names", "parameter", "parameters", "cause", "reason")

    def format(self, *values: Any, **fields: Any) -> Message:
        filled = Message(super().format(*values, **fields))
        others = (value for key, value in fields.items() if key not in self._MAY_NAME_PARAMETERS)
        filled.quoted = " ".join(map(str, others))
        return filled


def tr(text: str) -> str:
    """The text in the user's language."""
    text = _translator(text) if _translator else text
    return Message(text) if "{" in text else text


def mark(text: str) -> str:
    """Flag a label for extraction; `tr` translates it when it is shown."""
    return text


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the cure."""


def check_range(name: str, value: float, low: float, high: float) -> None:
    """Refuse a value outside its limits, and NaN."""
    if not low <= value <= high:
        raise InputError(
            tr("{name} cannot be {value:g}: give a number from {low:g} to {high:g}.").format(
                name=name, value=value, low=low, high=high
            )
        )


class Cancelled(Exception):
    """The user stopped the run."""


class Feedback:
    """Receives a run's progress and notes, and can cancel it. This one ignores them all."""

    def progress(self, fraction: float) -> None:
        """The share of the work that is done, from 0 to 1."""

    def note(self, text: str) -> None:
        """Something that was understood or chosen."""

    def warn(self, text: str) -> None:
        """Something that the user should check."""

    def cancelled(self) -> bool:
        """Whether to stop."""
        return False

    def check_cancel(self) -> None:
        """Raise `Cancelled` if the user asked to stop."""
        if self.cancelled():
            raise Cancelled(tr("The run was cancelled, and nothing was written."))


SILENT = Feedback()


def until_cancelled(items: Iterable[_T], feedback: Feedback) -> Iterator[_T]:
    """Raise `Cancelled` between two items, if the user has asked to stop."""
    for item in items:
        feedback.check_cancel()
        yield item
