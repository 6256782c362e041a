"""A cancel on a Dask cluster leaves no task and no thread behind."""

import threading
import time

import pytest

from slope_radiation.core import Cancelled, Compute, Feedback
from slope_radiation.core.base.execution import results
from support.cluster import local_client


@pytest.fixture
def client(tmp_path):
    with local_client(tmp_path, n_workers=0, processes=False, protocol="tcp://") as client:
        yield client
        (tmp_path / "over").touch()


def comes_true(condition):
    deadline = time.monotonic() + 30  # only so that a failure does not hang
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


def no_threads_left():
    return not [one for one in threading.enumerate() if one.name.startswith("slope-radiation")]


def test_running_and_queued_tasks_stop(client, tmp_path):
    begun, over = tmp_path / "begun", tmp_path / "over"

    def endless(check_cancel):
        begun.touch()
        while not over.exists():
            check_cancel()
            time.sleep(0.01)

    client.cluster.scale(1)
    client.wait_for_workers(1)
    (worker,) = client.cluster.workers.values()
    feedback = Feedback()
    feedback.cancelled = begun.exists
    with pytest.raises(Cancelled):
        list(results([endless] * 5, Compute(client=client), feedback))
    assert comes_true(lambda: not client.cluster.scheduler.tasks and not worker.state.executing)
    assert comes_true(no_threads_left)


def test_a_cluster_with_no_workers_says_so_and_lets_python_exit(client, log):
    log.cancelled = lambda: bool(client.cluster.scheduler.tasks)
    with pytest.raises(Cancelled):
        list(results([print] * 5, Compute(client=client), log))
    assert comes_true(lambda: not client.cluster.scheduler.tasks)
    assert comes_true(no_threads_left)
    assert "no workers" in log.warnings[0]
