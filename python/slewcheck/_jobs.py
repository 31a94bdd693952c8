"""The jobs, each named after its command."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Literal, TypedDict, Union

from . import _native
from ._errors import Error
from ._results import Assessment, Comparison, DutyCycle, Life
from ._run import Frame, Run
from ._setup import Path, Setup, Spec

if TYPE_CHECKING:
    from typing_extensions import Unpack

# A feathered blade's pitch in radians, and a little more.
_MOST_RADIANS = 1.7

Runs = Union[Run, Path, Iterable[Union[Run, Path]]]


class LoadSetOptions(TypedDict, total=False):
    """How runs are read and weighed. Each is a flag of `slewcheck duty`; `table` is `--runs`."""

    table: Path
    blade: int
    mean_wind: float
    weibull_shape: float
    bin_width: float
    cut_in: float
    cut_out: float
    skip: float
    dead_band: float
    speed: float
    station: str | int
    channels: dict[str, str]
    constants: dict[str, float]


def check(
    spec: Spec,
    *,
    tender: Spec | None = None,
    profile: str | None = None,
    config: Path | None = None,
    rules: Path | Iterable[Path] = (),
) -> Assessment:
    """Checks one spec, which is a file or a dict with a spec's keys.

    Raises:
        Error: If the spec, the tender, the config or a rule pack is invalid.
    """
    setup = Setup(tender, profile, config, rules)
    path = setup.path_of(spec, "spec")
    try:
        found = _native.check(setup, path)
    except _native.Refused as fault:
        raise setup.error(str(fault)) from None
    if len(found) != 1:
        raise Error(f"{path} holds {len(found)} specs: `check` takes one, and `compare` gives the result of each")
    result = Assessment._of_json(found[0])
    if result.verdict == "invalid":
        line = "{location[file]}:{location[line]}:{location[column]}: {message}"
        raise setup.error("\n".join(line.format_map(problem) for problem in result.problems))
    return result


def compare(
    offers: Spec | Iterable[Spec],
    *,
    sort: str | None = None,
    tender: Spec | None = None,
    profile: str | None = None,
    config: Path | None = None,
    rules: Path | Iterable[Path] = (),
) -> Comparison:
    """Checks and ranks offers: dicts, files, folders and tables of offers.

    An invalid offer raises nothing. It comes last, with its `problems`. `sort` orders the offers
    within each verdict by a key such as `mass`, least first.

    Raises:
        Error: If there is no offer, or the tender, the config or a rule pack is invalid.
    """
    setup = Setup(tender, profile, config, rules)
    specs = [offers] if isinstance(offers, (str, os.PathLike, Mapping)) else offers
    paths = [setup.path_of(spec, f"offers[{index}]") for index, spec in enumerate(specs)]
    if not paths:
        raise Error("there is no offer to compare")
    try:
        return Comparison(json.loads(_native.compare(setup, paths, sort)))
    except _native.Refused as fault:
        raise setup.error(str(fault)) from None


def duty(
    runs: Runs = (),
    *,
    bearing: Literal["pitch", "yaw"] = "pitch",
    average: Literal["travel", "mean"] = "travel",
    limit_factor: float | None = None,
    **options: Unpack[LoadSetOptions],
) -> DutyCycle:
    """Reduces runs, simulator files and folders of them to a duty cycle and limit cases.

    Raises:
        Error: If an option makes no sense, or a run cannot be used.
    """
    if bearing == "yaw" and options.get("blade") is not None:
        raise Error("blade: a yaw bearing has none")
    own = {"bearing": bearing, "average": average, "limit_factor": limit_factor}
    try:
        fields, yaml = _native.duty(*_paths_and_runs(runs, options), {**own, **options})
    except _native.Refused as fault:
        raise Error(str(fault)) from None
    return DutyCycle(json.loads(fields), yaml)


def life(
    spec: Spec,
    runs: Runs = (),
    *,
    turning_ring: Literal["inner", "outer"] | None = None,
    frame: Frame | None = None,
    tender: Spec | None = None,
    profile: str | None = None,
    config: Path | None = None,
    rules: Path | Iterable[Path] = (),
    **options: Unpack[LoadSetOptions],
) -> Life:
    """Finds a bearing's life from every time step of runs, simulator files and folders of them.

    Without `turning_ring`, a pass must hold for both rings. `frame` is for files whose channels
    do not tell theirs; a `Run` has its own.

    Raises:
        Error: If the spec is invalid, an option makes no sense, or a run cannot be used or solved.
    """
    for name in options.keys() - LoadSetOptions.__annotations__.keys():
        raise TypeError(f"{name}: there is no such argument")
    setup = Setup(tender, profile, config, rules)
    path = setup.path_of(spec, "spec")
    paths, in_memory = _paths_and_runs(runs, options)
    try:
        return Life(json.loads(_native.life(setup, path, paths, in_memory, turning_ring, frame, options)))
    except _native.Refused as fault:
        raise setup.error(str(fault)) from None


def _paths_and_runs(runs: Runs, options: LoadSetOptions) -> tuple[list[str], list[Run]]:
    each = [runs] if isinstance(runs, (Run, str, os.PathLike, Mapping)) or hasattr(runs, "shape") else list(runs)
    if not each and options.get("table") is None:
        raise Error("there is no run: give runs, files or a `table`")
    for run in each:
        if not isinstance(run, (Run, str, os.PathLike)):
            raise TypeError(f"a run is a path or a `slewcheck.Run(time=…, angle=…, …)`, and no {type(run).__name__}")
    in_memory = [run for run in each if isinstance(run, Run)]
    if _look_like_radians(in_memory):
        message = f"no angle is over {_MOST_RADIANS}: `angle` is in degrees, and radians give far too long a life"
        warnings.warn(message, stacklevel=3)
    return [os.fspath(run) for run in each if isinstance(run, (str, os.PathLike))], in_memory


def _look_like_radians(runs: list[Run]) -> bool:
    moves = False
    for run in runs:
        least, most = run._angle_range()
        if max(-least, most) > _MOST_RADIANS:
            return False
        moves = moves or least < most
    return moves
