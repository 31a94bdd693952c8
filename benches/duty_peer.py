"""What `slewcheck duty` does for each file in a folder, with openfast-io and rainflow."""

import json
import sys
from pathlib import Path

import numpy as np
import rainflow
from openfast_io.FAST_output_reader import load_binary_output


def reduce(path: Path) -> dict[str, float]:
    data, info, _ = load_binary_output(str(path))
    channel = dict(zip(info["attribute_names"], data.T, strict=True))
    angle, time = channel["BldPitch1"], channel["Time"]
    cycles = rainflow.count_cycles(angle.tolist())
    count = sum(number for _, number in cycles)
    travel = np.abs(np.diff(angle, prepend=angle[0]))
    loads = {
        "radial": np.hypot(channel["RootFxc1"], channel["RootFyc1"]),
        "axial": np.abs(channel["RootFzc1"]),
        "moment": np.hypot(channel["RootMxc1"], channel["RootMyc1"]),
    }
    peaks = {
        f"greatest {name}": max(
            float(np.max(np.hypot(channel[f"Root{x}c{n}"], channel[f"Root{y}c{n}"])))
            for n in "123"
        )
        for name, x, y in [("radial", "Fx", "Fy"), ("moment", "Mx", "My")]
    }
    peaks["greatest axial"] = max(
        float(np.max(np.abs(channel[f"RootFzc{n}"]))) for n in "123"
    )
    return {
        **{name: 1000 * peak for name, peak in peaks.items()},
        "wind": float(np.mean(channel["Wind1VelX"])),
        "speed": float(60 * count / (time[-1] - time[0])),
        "oscillation_angle": sum(size * number for size, number in cycles) / count,
        **{
            name: float(1000 * np.cbrt(np.average(load**3, weights=travel)))
            for name, load in loads.items()
        },
    }


if __name__ == "__main__":
    files = sorted(Path(sys.argv[1]).glob("*.outb"))
    print(json.dumps({path.name: reduce(path) for path in files}))
