"""Whether the hot loops run in numpy, or as their twins in `compiled/`, which need numba.

The choice is made for each run, and goes with its jobs to other threads and machines.
"""

from __future__ import annotations

import os
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial, wraps
from typing import Any, Callable, NamedTuple, TypeVar, cast

from .messages import Cancelled, Feedback, InputError, tr

VARIABLE = "SLOPE_RADIATION_KERNEL"
_POLL_SECONDS = 0.1

Check = Callable[[], None]
Job = Callable[[Check], Any]
Function = TypeVar("Function", bound=Callable[..., Any])


class _Loaded(NamedTuple):
    twins: Any = None  #: the package `compiled`
    version: str = ""
    error: str = ""  #: why there are no twins
    installed: bool = True


@dataclass
class _Run:
    twins: Any
    warned: bool = False  #: of a worker that lacks them


_run: ContextVar[_Run | None] = ContextVar("run", default=None)
_loaded: _Loaded | None = None  # a failure is kept too, since it can take seconds


def twinned(function: Function) -> Function:
    """In a run with numba, the function of the same name in `compiled/` stands in for this one.

    A twin returns `NotImplemented` for arguments that it leaves to numpy.
    """

    @wraps(function)
    def either(*arguments: Any) -> Any:
        twins = _twins()
        result = getattr(twins, function.__name__)(*arguments) if twins else NotImplemented
        return function(*arguments) if result is NotImplemented else result

    return cast(Function, either)


@contextmanager
def chosen_kernel(feedback: Feedback) -> Iterator[None]:
    """A run that uses the twins if it may and can. The log says which, and why."""
    wanted, loaded = _wanted(), _Loaded()
    if wanted == "numpy":
        feedback.note(tr("Computing with numpy, as {variable} asks.").format(variable=VARIABLE))
    else:
        loaded = _load(feedback.check_cancel, feedback.note)
        if loaded.twins:
            feedback.note(tr("Computing with numba {version}.").format(version=loaded.version))
        elif loaded.installed or wanted:
            feedback.warn(
                tr("Computing with numpy, which is slower, because numba failed: {error}").format(
                    error=loaded.error
                )
            )
        else:
            feedback.note(
                tr("Computing with numpy. Installing numba makes maps several times as fast.")
            )
    with _using(loaded.twins):
        yield


def is_compiled() -> bool:
    """Whether the present run or job uses the twins."""
    return _twins() is not None


def with_kernel(job: Job) -> Job:
    """The job will run, wherever that is, on this run's kernel. `job_result` takes its outcome."""
    return partial(_run_job, job, is_compiled())


def _run_job(job: Job, compiled: bool, check_cancel: Check) -> tuple[Any, str]:
    loaded = _load(check_cancel, lambda _: None) if compiled else _Loaded()
    with _using(loaded.twins):
        return job(check_cancel), loaded.error


def job_result(outcome: tuple[Any, str], feedback: Feedback) -> Any:
    """It warns, once in a run, if the job had to do without the twins."""
    (result, error), run = outcome, _run.get()
    if error and run and not run.warned:
        run.warned = True
        feedback.warn(
            tr("A worker of the cluster computes with numpy, because numba failed: {error}").format(
                error=error
            )
        )
    return result


def _twins() -> Any:
    run = _run.get()
    return run and run.twins


@contextmanager
def _using(twins: Any) -> Iterator[None]:
    token = _run.set(_Run(twins))
    try:
        yield
    finally:
        _run.reset(token)


def _wanted() -> str:
    wanted = os.environ.get(VARIABLE, "").strip().lower()
    if wanted not in ("", "numpy", "numba"):
        raise InputError(
            tr("{variable} cannot be “{value}”: set it to numpy or numba, or unset it.").format(
                variable=VARIABLE, value=os.environ[VARIABLE]
            )
        )
    return wanted


def _load(check_cancel: Check, note: Callable[[str], None]) -> _Loaded:
    global _loaded
    if _loaded is None:
        try:
            _loaded = _compile(check_cancel, note)
        except Cancelled:
            raise
        except Exception as error:  # a broken installation can raise anything
            missing = isinstance(error, ModuleNotFoundError) and error.name == "numba"
            lines = [line for line in str(error).splitlines() if line.strip()]
            cause = f"{type(error).__name__}: {' '.join(lines[:2])}"
            _loaded = _Loaded(error=cause, installed=not missing)
    return _loaded


def _compile(check_cancel: Check, note: Callable[[str], None]) -> _Loaded:
    start, compiled = time.perf_counter(), False
    numba = _patiently(lambda: __import__("numba"), check_cancel)
    # Not by importlib, which QGIS does not watch: an upgrade of the plugin must unload the twins.
    core = __name__.rsplit(".", 2)[0]
    twins = _patiently(lambda: __import__(f"{core}.compiled", fromlist=["LOOPS"]), check_cancel)
    for loop in twins.LOOPS:
        if _patiently(loop.prepare, check_cancel) and not compiled:
            compiled = True
            note(tr("numba is compiling for this computer, which delays only the first run."))
    if compiled:
        note(tr("Compiling took {seconds:.0f} s.").format(seconds=time.perf_counter() - start))
    return _Loaded(twins, numba.__version__)


def _patiently(work: Callable[[], Any], check_cancel: Check) -> Any:
    """What cannot be interrupted runs on another thread, which a cancel leaves to finish."""
    executor = ThreadPoolExecutor(1, "slope-radiation-numba")
    future = executor.submit(work)
    executor.shutdown(wait=False)
    while not wait([future], _POLL_SECONDS).done:
        check_cancel()
    return future.result()
