"""A simulation that is held in memory."""

from __future__ import annotations

from array import array
from collections.abc import Iterable
from typing import Any, Literal, Protocol, SupportsFloat, Union

from . import _native
from ._errors import Error


class _HasArray(Protocol):
    def __array__(self) -> object: ...


Values = Union[Iterable[SupportsFloat], _HasArray]
Frame = Literal["fixed", "turning"]


class Run:
    """One simulation of one bearing, with a value for each time step in each array.

    An array is a list or anything that NumPy, pandas or h5py holds numbers in. It is copied.

    Args:
        time: In s.
        angle: The pitch or yaw angle, in degrees.
        fx, fy, fz: In N. The z axis is the bearing's.
        mx, my: In N·m.
        wind: In m/s: the mean, or an array. It decides the run's share of the year.
        frame: The ring that the axes of the loads are fixed to.
        name: For results and errors. The default is `run 1`, `run 2` and so on.
        use: What the run stands for. The default is normal production.
        share: Its share of the year, from 0 to 1, in place of that of its wind.
        per_year: How often an event happens.
        factor: Its own safety factor on the limit loads.
        skip: Its own start-up to leave out, in s.

    Raises:
        Error: If the arrays differ in length, a value is not finite or time runs backward.
    """

    def __init__(
        self,
        *,
        time: Values,
        angle: Values,
        fx: Values,
        fy: Values,
        fz: Values,
        mx: Values,
        my: Values,
        wind: SupportsFloat | Values | None = None,
        frame: Frame = "fixed",
        name: str | None = None,
        use: Literal["production", "idling", "event", "extreme"] | None = None,
        share: float | None = None,
        per_year: float | None = None,
        factor: float | None = None,
        skip: float | None = None,
    ) -> None:
        channels = {"time": time, "angle": angle, "fx": fx, "fy": fy, "fz": fz, "mx": mx, "my": my}
        self.frame = frame
        self.name = name
        self.use = use
        self.share = share
        self.per_year = per_year
        self.factor = factor
        self.skip = skip
        try:
            self._arrays = [_doubles(key, values).tobytes() for key, values in channels.items()]
            self.wind = None if wind is None else _mean_wind(wind, self._steps())
            _native.validate(self)
        except (Error, _native.Refused) as fault:
            raise Error(str(fault) if name is None else f"{name}: {fault}") from None

    def _steps(self) -> int:
        return len(self._arrays[0]) // array("d").itemsize

    def _angle_range(self) -> tuple[float, float]:
        angle = array("d", self._arrays[1])
        return min(angle), max(angle)

    def __repr__(self) -> str:
        return f"Run(name={self.name!r}, wind={self.wind!r}, steps={self._steps()})"


def _doubles(key: str, values: Any) -> array[float]:
    if hasattr(values, "__array__"):
        return _doubles_of_numpy(key, values)
    if isinstance(values, (str, bytes, dict, set)) or not isinstance(values, Iterable):
        raise Error(f"{key} is no array, but of type {type(values).__name__}")
    doubles = array("d")
    for index, value in enumerate(values):
        try:
            doubles.append(value)
        except (TypeError, OverflowError):
            raise Error(f"{key}[{index}] is {value!r}, which is no real number") from None
    return doubles


def _doubles_of_numpy(key: str, values: Any) -> array[float]:
    plain = values.__array__()
    if plain.ndim != 1:
        raise Error(f"{key} has the shape {plain.shape}, and needs one dimension")
    # Dates and durations would become nanoseconds, and complex numbers lose a part.
    if plain.dtype.kind not in "fiuO":
        raise Error(f"{key} holds {plain.dtype}, and needs real numbers")
    # As a list, a masked array has None for its gaps.
    if plain.dtype.kind == "O" or hasattr(values, "filled"):
        return _doubles(key, values.tolist() if hasattr(values, "filled") else plain.tolist())
    return array("d", plain.astype("float64").tobytes())


def _mean_wind(wind: Any, steps: int) -> float:
    if hasattr(wind, "__array__") and getattr(wind, "ndim", None) == 0:
        wind = wind.__array__()
    if isinstance(wind, SupportsFloat) and getattr(wind, "ndim", 0) == 0:
        return float(wind)
    speeds = _doubles("wind", wind)
    if len(speeds) != steps:
        raise Error(f"wind has a length of {len(speeds)}, and time of {steps}")
    return sum(speeds) / max(steps, 1)
