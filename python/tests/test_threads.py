"""The module among threads, signals and processes."""

import multiprocessing
import signal
import sys
import threading
from typing import Any

import pytest
from support import channels

import slewcheck


def test_another_thread_runs_during_a_job_and_ctrl_c_ends_it(spec: dict[str, Any]) -> None:
    runs = [slewcheck.Run(**channels(100_000 + extra), wind=12) for extra in range(20)]
    has_begun = threading.Event()

    def press_ctrl_c() -> None:
        has_begun.wait()
        signal.raise_signal(signal.SIGINT)

    seen = []

    def watch(_frame: object, event: str, function: object) -> None:
        if function is slewcheck._native.life:
            seen.append(event)
            has_begun.set()

    threading.Thread(target=press_ctrl_c, daemon=True).start()
    usual_interval = sys.getswitchinterval()
    # The other thread then runs only if the job releases the interpreter.
    sys.setswitchinterval(1000)
    sys.setprofile(watch)
    try:
        with pytest.raises(KeyboardInterrupt):
            slewcheck.life(spec, runs)
    finally:
        sys.setprofile(None)
        sys.setswitchinterval(usual_interval)
    assert seen == ["c_call", "c_exception"]
    assert slewcheck.life(spec, slewcheck.Run(**channels())).life["basic"] > 0


@pytest.mark.skipif(sys.platform != "linux", reason="only there is fork safe")
def test_a_forked_process_works_after_its_parent_has(spec: dict[str, Any]) -> None:
    run = slewcheck.Run(**channels())
    expected = slewcheck.life(spec, run).life
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(slewcheck.life, (spec, run)).get(timeout=120).life == expected
        with pytest.raises(slewcheck.Error, match="application"):
            pool.apply_async(slewcheck.check, ({},)).get(timeout=120)
