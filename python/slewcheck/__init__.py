"""Checks wind turbine pitch and yaw bearings against NREL's guideline DG03.

Results have the fields and units of the command's JSON: mm, N, N·m, MPa, degrees and hours.
"""

from . import _native
from ._errors import Error
from ._jobs import check, compare, duty, life
from ._results import Assessment, Comparison, DutyCycle, Life
from ._run import Run

__version__: str = _native.version()

__all__ = [
    "Assessment",
    "Comparison",
    "DutyCycle",
    "Error",
    "Life",
    "Run",
    "check",
    "compare",
    "duty",
    "life",
]
