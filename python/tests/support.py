"""Runs the command that the wheel installs, and makes runs."""

import json
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

import numpy as np

COMMAND = Path(sysconfig.get_path("scripts")) / "slewcheck"


def command(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([COMMAND, *arguments], capture_output=True, encoding="utf-8", check=False)


def command_json(*arguments: str) -> dict[str, Any]:
    return json.loads(command(*arguments, "--format", "json").stdout)


def write_spec(path: str, spec: dict[str, Any]) -> str:
    Path(path).write_text(json.dumps({"slewcheck": 1, **spec}))
    return path


def channels(steps: int = 200) -> dict[str, Any]:
    time = 0.1 * np.arange(steps)
    return {
        "time": time,
        "angle": 12 + 6 * np.sin(0.9 * time),
        "fx": 60e3 + 9e3 * np.sin(time),
        "fy": 50e3 * np.cos(1.2 * time),
        "fz": 300e3 + 50e3 * np.sin(1.2 * time),
        "mx": 600e3 * np.cos(1.2 * time),
        "my": 1100e3 + 300e3 * np.sin(0.9 * time + 1),
    }
