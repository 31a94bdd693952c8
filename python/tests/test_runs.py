"""`duty` and `life`, on files and arrays."""

import pickle
import re
from typing import Any

import numpy as np
import pytest
from support import channels, command, command_json, write_spec

import slewcheck

HEADINGS = {
    "fixed": "RootFxc1,RootFyc1,RootFzc1,RootMxc1,RootMyc1",
    "turning": "RootFxb1,RootFyb1,RootFzb1,RootMxb1,RootMyb1",
}


def write_run(frame: str) -> str:
    arrays = channels()
    table = np.column_stack([*arrays.values(), np.full_like(arrays["time"], 12)])
    header = f"Time,BldPitch1,{HEADINGS[frame]},Wind1VelX\n(s),(deg),(N),(N),(N),(N-m),(N-m),(m/s)"
    np.savetxt("run.csv", table, delimiter=",", header=header, comments="")
    return "run.csv"


@pytest.mark.parametrize("frame", HEADINGS)
def test_arrays_give_the_life_of_the_same_run_as_a_file(spec: dict[str, Any], frame: str) -> None:
    of_file = command_json("life", write_spec("spec.json", spec), write_run(frame), "--skip", "2")
    assert slewcheck.life("spec.json", "run.csv", skip=2).to_dict() == of_file
    assert of_file.keys() - {"format", "version"} == slewcheck.Life.__annotations__.keys()
    of_arrays = slewcheck.life(spec, [slewcheck.Run(**channels(), wind=12, frame=frame)], skip=2)
    for kind in ("basic", "adjusted"):
        assert of_arrays.life[kind] == pytest.approx(of_file["life"][kind], rel=1e-9)
    assert of_arrays.life["basic"] > 0 and of_arrays.verdict == of_file["verdict"]


def test_arrays_give_the_duty_cycle_of_the_same_run_as_a_file() -> None:
    of_file = command_json("duty", write_run("fixed"))
    assert of_file.keys() - {"format", "version"} == slewcheck.DutyCycle.__annotations__.keys()
    of_arrays = slewcheck.duty([slewcheck.Run(**channels(), wind=np.full(200, 12), name="run.csv")])
    assert of_arrays.duty_cycle == [pytest.approx(case) for case in of_file["duty_cycle"]]
    assert of_arrays.limit == [pytest.approx(case) for case in of_file["limit"]]


def test_each_option_is_the_flag_of_its_name() -> None:
    options = {"blade": 1, "mean_wind": 9, "weibull_shape": 2.3, "bin_width": 4, "cut_in": 2.5, "cut_out": 24.5}
    options |= {"skip": 3, "dead_band": 0.2, "speed": 0.1, "limit_factor": 1.2, "average": "mean"}
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    flags += ["--runs=examples/runs.csv", "--channel=angle=BldPitch1", "--constant=fz=5kN"]
    cycle = slewcheck.duty(table="examples/runs.csv", channels={"angle": "BldPitch1"}, constants={"fz": 5e3}, **options)
    assert cycle.to_dict() == command_json("duty", *flags)
    assert cycle.to_yaml() == command("duty", *flags).stdout


def test_a_run_says_what_it_stands_for() -> None:
    uses = [{"share": 0.6}, {"use": "idling", "share": 0.1}, {"use": "event", "per_year": 15768}]
    runs = [slewcheck.Run(**channels(201 + index), wind=12, **use) for index, use in enumerate(uses)]
    gust = slewcheck.Run(**{**channels(), "mx": [0] * 200, "my": [2e6] * 200}, use="extreme", factor=1.5)
    cycle = slewcheck.duty([*runs, gust])
    shares = {case["use"]: case["time"] for case in cycle.duty_cycle}
    assert shares == pytest.approx({"production": 0.6, "idling": 0.1, "event": 0.01}, rel=0.02)
    assert max(case["moment"] for case in cycle.limit) == pytest.approx(3e6)


def test_any_kind_of_array_is_read_alike() -> None:
    arrays = channels() | {"fz": 300_000 + 100 * np.arange(200.0)}
    expected = slewcheck.duty(slewcheck.Run(**arrays, wind=12)).duty_cycle
    fz = arrays["fz"]
    for same in (list(fz), iter(fz), np.repeat(fz, 2)[::2], np.ma.array(fz), *map(fz.astype, ("f4", ">f8", "i4", "O"))):
        run = pickle.loads(pickle.dumps(slewcheck.Run(**arrays | {"fz": same}, wind=12)))
        assert slewcheck.duty(run).duty_cycle == expected


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"fx": np.ones(199)}, "fx has a length of 199, and time of 200"),
        ({"my": [1.0] * 7 + [np.nan] * 193}, "my[7] is NaN"),
        ({"angle": np.full(200, np.inf)}, "angle[0] is inf"),
        ({"time": np.r_[0:100, 50:150]}, "time[100] runs backward"),
        ({"time": np.arange(200).astype("timedelta64[s]")}, "time holds timedelta64"),
        ({"fy": np.ma.masked_equal(np.arange(200.0), 3)}, "fy[3] is None"),
        ({"fy": np.ones((200, 1))}, "fy has the shape (200, 1)"),
        ({"fz": ["1"] * 200}, "fz[0] is '1'"),
        ({"fz": 0}, "fz is no array"),
        ({"wind": np.nan}, "wind"),
        ({"wind": [12]}, "wind has a length of 1"),
        ({"frame": "blade"}, "`blade` is neither fixed nor turning"),
        ({"use": "event"}, "per_year"),
        ({"share": 60}, "its time"),
    ],
)
def test_a_bad_run_is_an_error_with_its_place(change: dict[str, Any], message: str) -> None:
    with pytest.raises(slewcheck.Error, match=f"^seed 3: .*{re.escape(message)}"):
        slewcheck.Run(**channels() | change, name="seed 3")


def test_angles_that_look_like_radians_are_warned_of(recwarn: pytest.WarningsRecorder) -> None:
    small = slewcheck.Run(**channels() | {"angle": np.radians(channels()["angle"])}, wind=8)
    slewcheck.duty([small, slewcheck.Run(**channels(), wind=10)])
    assert not recwarn
    with pytest.warns(UserWarning, match="radians"):
        slewcheck.duty(small)


def test_a_bad_option_is_an_error_with_its_name(spec: dict[str, Any]) -> None:
    run = slewcheck.Run(**channels(), wind=12)
    with pytest.raises(TypeError, match="^skp: "):
        slewcheck.duty(run, skp=3)
    with pytest.raises(TypeError, match="^limit_factor: "):
        slewcheck.life(spec, run, limit_factor=1.35)
    with pytest.raises(TypeError, match="^skip: "):
        slewcheck.life(spec, run, skip="3 s")
    with pytest.raises(slewcheck.Error, match="wind"):
        slewcheck.duty(run, mean_wind=np.nan)
    with pytest.raises(TypeError, match="Run.*no dict"):
        slewcheck.life(spec, channels())
    with pytest.raises(slewcheck.Error, match="no run"):
        slewcheck.life(spec, [])
    with pytest.raises(slewcheck.Error, match=r"^spec\['application'\]"):
        slewcheck.life({**spec, "application": "roll"}, run)
