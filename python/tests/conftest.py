"""The tests run against the installed wheel."""

import shutil
from pathlib import Path
from typing import Any

import pytest

SOURCE = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def working_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    for folder in ("specs", "examples", "docs"):
        shutil.copytree(SOURCE / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def spec() -> dict[str, Any]:
    case = {"radial": "70 kN", "axial": "300 kN", "moment": "1200 kNm"}
    return {
        "application": "pitch",
        "mounting": {"structure": "hub"},
        "bearing": {
            "type": "four-point-ball",
            "rows": 2,
            "pitch_diameter": "2400 mm",
            "element_diameter": "65 mm",
            "elements_per_row": 102,
            "contact_angle": "45 deg",
            "groove_conformity": 0.53,
            "axial_clearance": "0 mm",
        },
        "heat_treatment": {"surface_hardness": "58 HRC"},
        "loads": {"duty_cycle": [{"time": "100 %", "speed": "0.1 rpm", **case}], "limit": [case]},
    }
