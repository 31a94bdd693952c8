"""The results of the jobs. Their attributes are the fields of the command's JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal

Json = dict[str, Any]
Verdict = Literal["pass", "incomplete", "fail", "invalid", "template"]


class _Result:
    _SHOWN: tuple[str, ...] = ()

    def __init__(self, fields: Json) -> None:
        self.__dict__.update(fields)

    def to_dict(self) -> Json:
        """All fields, as the command's JSON has them."""
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def __repr__(self) -> str:
        shown = ", ".join(f"{name}={getattr(self, name)!r}" for name in self._SHOWN)
        return f"{type(self).__name__}({shown})"


class Assessment(_Result):
    """The result of checking one spec: an entry of `specs` in `check --format json`."""

    _SHOWN = ("name", "verdict")

    path: str
    name: str
    supplier: str | None
    profile: str | None
    verdict: Verdict
    # The JSON leaves it out where there is none.
    conclusions: Sequence[str] = ()
    problems: list[Json]
    assumptions: list[str]
    notices: list[Json]
    facts: Json
    _checks_json: str

    @classmethod
    def _of_json(cls, text: str) -> Assessment:
        # The checks are three quarters of the text, and a design loop seldom reads them.
        start, end = text.index(',"checks":'), text.index(',"assumptions":')
        result = cls(json.loads(text[:start] + text[end:]))
        result._checks_json = text[start:end].partition(":")[2]
        return result

    @cached_property
    def checks(self) -> list[Json]:
        """Every check, rule by rule."""
        checks: list[Json] = json.loads(self._checks_json)
        return checks

    def to_dict(self) -> Json:
        return {**super().to_dict(), "checks": self.checks}


class Comparison(_Result):
    """Offers side by side, the best first, as in `compare --format json`."""

    _SHOWN = ("specs",)

    specs: list[Assessment]
    unranked: list[str]
    warnings: list[str]
    notices: list[Json]
    config: str | None
    rules_off: list[str]
    severities: dict[str, str]
    skipped: int

    def __init__(self, fields: Json) -> None:
        super().__init__(fields)
        self.specs = [Assessment(spec) for spec in fields["specs"]]

    def to_dict(self) -> Json:
        return {**super().to_dict(), "specs": [spec.to_dict() for spec in self.specs]}


class DutyCycle(_Result):
    """The duty cases and limit cases of a load set, as in `duty --format json`."""

    _SHOWN = ("duty_cycle", "limit")

    duty_cycle: list[Json]
    limit: list[Json]
    uncovered: list[Json]
    standstill: list[Json]
    open: float
    settings: str
    remarks: list[str]

    def __init__(self, fields: Json, yaml: str) -> None:
        super().__init__(fields)
        self._yaml = yaml

    def to_yaml(self) -> str:
        """A template for a spec to extend, as `slewcheck duty` prints it."""
        return self._yaml


class Life(_Result):
    """A bearing's life from every time step, as in `life --format json`."""

    _SHOWN = ("name", "verdict", "life")

    path: str
    name: str
    profile: str
    settings: str
    turning_ring: Literal["inner", "outer"]
    verdict: Verdict
    life: Json
    contact_level: Json
    hand_formula: Json
    peak: Json | None
    steepest: Json | None
    by_wind: list[Json]
    files: int
    steps: int
    findings: list[Json]
    questions: list[str]
    warnings: list[str]
    assumptions: list[str]
    remarks: list[str]
