"""Choosing between numpy and numba in a test."""

import pytest

from slope_radiation.core import Feedback
from slope_radiation.core.base import kernel


def use_kernel(name, monkeypatch):
    """It skips where there is no numba, but a numba that fails must not pass as numpy."""
    monkeypatch.setenv(kernel.VARIABLE, name)
    if name == "numba":
        pytest.importorskip("numba")
        with kernel.chosen_kernel(Feedback()):
            assert kernel.is_compiled(), kernel._loaded.error
