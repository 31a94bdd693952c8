"""Times 1,000 checks of a dict from Python. See docs/performance.md.

pip install .
python benches/python_module.py
"""

import statistics
import sys
import time

import slewcheck

CHECKS = 1000
ROUNDS = 7


def spec(number: int) -> dict[str, object]:
    """`specs/complete.yaml`, with rollers of a size of its own."""
    bolts = {
        "count": 60,
        "size": "M24",
        "grade": 10.9,
        "preload": "170 kN",
        "tightening_factor": 1.4,
    }
    turning = {"speed": "0.3 rpm", "axial": "225 kN"}
    return {
        "application": "yaw",
        "bearing": {
            "type": "cross-roller",
            "pitch_diameter": "1450 mm",
            "element_diameter": f"{40 + 10 * number / CHECKS:.2f} mm",
            "roller_length": "38 mm",
            "elements_per_row": 44,
            "contact_angle": "45 deg",
            "diametral_clearance": "0.05 mm",
        },
        "heat_treatment": {
            "surface_hardness": "58 HRC",
            "core_hardness": "270 HB",
            "case_depth": "5.5 mm",
        },
        "mounting": {"structure": "tubular-tower"},
        "loads": {
            "duty_cycle": [
                {"time": "50 %", "radial": "35 kN", "moment": "120 kNm", **turning},
                {"time": "35 %", "radial": "55 kN", "moment": "245 kNm", **turning},
                {"time": "15 %", "radial": "40 kN", "moment": "290 kNm", **turning},
            ],
            "limit": [{"radial": "150 kN", "axial": "225 kN", "moment": "2200 kNm"}],
        },
        "requirements": {
            "life": "87600 h",
            "reliability": "90 %",
            "static_safety_factor": 1.5,
        },
        "drive": {"torque": "30 kNm"},
        "bolts": [{"ring": "inner", **bolts}, {"ring": "outer", **bolts}],
        "lubrication": {
            "grease": "Lithium complex, NLGI 2",
            "additives": ["anti-wear", "extreme-pressure"],
            "rated_for_oscillation": True,
            "exercise": {"angle": "90 deg", "interval": "24 h"},
        },
        "seals": {
            "type": "integral",
            "material": "NBR",
            "compatible_with_grease": True,
        },
        "separators": {
            "type": "spacers",
            "material": "PA66",
            "compatible_with_grease": True,
        },
    }


def seconds_for(specs: list[dict[str, object]], field: str) -> float:
    start = time.perf_counter()
    for one in specs:
        if not getattr(slewcheck.check(one), field):
            sys.exit(f"a result has no {field}")
    return time.perf_counter() - start


def main() -> None:
    specs = [spec(number) for number in range(CHECKS)]
    for field in ("facts", "checks"):
        seconds = statistics.median(seconds_for(specs, field) for _ in range(ROUNDS))
        print(f"{CHECKS:,} checks of a dict, reading their {field}: {seconds:.2f} s")


if __name__ == "__main__":
    main()
