"""The benchmarks of `duty` and `life`, on invented runs of a 5 MW turbine."""

import json
import math
import random
import struct
import subprocess
import sys
from pathlib import Path
from typing import Any

from measuring import in_turns, measure, show

HERE = Path(__file__).resolve().parent
LOADS = [("Fx", "kN"), ("Fy", "kN"), ("Fz", "kN"), ("Mx", "kN-m"), ("My", "kN-m")]
# The bearing of life_peer.py. It meets this life, so every blade and either ring is solved.
BEARING = """slewcheck: 1
application: pitch
mounting: {structure: hub}
requirements: {life: 1000 h}
heat_treatment: {surface_hardness: 58 HRC}
bearing:
  type: four-point-ball
  rows: 2
  pitch_diameter: 3558 mm
  element_diameter: 75 mm
  elements_per_row: 125
  contact_angle: 45 deg
  groove_conformity: 0.53
  row_spacing: 100 mm
  axial_clearance: 0 mm
"""


def blade_loads(azimuth: float, gust: float) -> list[float]:
    """Gravity turns with the rotor, and the thrust follows the wind."""
    sin, cos, thrust = math.sin(azimuth), math.cos(azimuth), 1 + 0.25 * gust
    forces = [250 * thrust, -40 - 170 * sin, 620 - 170 * cos]
    return [*forces, 1100 + 3600 * sin, 7500 * thrust + 800 * cos]


def write_simulation(path: Path, wind: int) -> None:
    """Ten minutes of three blades in OpenFAST's binary format 2, with 112 channels at 10 Hz."""
    chance = random.Random(wind)
    channels = [("Time", "s"), ("Wind1VelX", "m/s")]
    scales = [100.0]
    for blade in [1, 2, 3]:
        channels += [(f"BldPitch{blade}", "deg")]
        channels += [(f"Root{name}c{blade}", unit) for name, unit in LOADS]
        scales += [1000.0, 10.0, 10.0, 10.0, 1.0, 1.0]
    others = 112 - len(scales)
    channels += [(f"Other{number}", "-") for number in range(others)]
    scales += [10.0] * others
    count, steps = len(scales), 6001
    data = struct.pack(f"<hiidd{count}f", 2, count, steps, 0.0, 0.1, *scales)
    data += bytes(4 * count) + struct.pack("<i4s", 4, b"test")
    data += "".join(name.ljust(10) for name, _ in channels).encode()
    data += "".join(f"({unit})".ljust(10) for _, unit in channels).encode()
    rows, gusts = [], [0.0] * 3
    for step in range(steps):
        pitch = 9 + 4 * math.sin(step / 170) + 0.3 * math.sin(step / 6.4)
        gusts = [0.99 * gust + chance.gauss(0, 0.12) for gust in gusts]
        values = [float(wind)]
        for blade, gust in enumerate(gusts):
            values += [pitch, *blade_loads(0.127 * step + math.tau * blade / 3, gust)]
        packed = [round(it * scale) for it, scale in zip(values, scales, strict=False)]
        rows.append(struct.pack(f"<{len(packed)}h", *packed) + bytes(2 * others))
    path.write_bytes(data + b"".join(rows))


def write_runs(scratch: Path, counts: list[int]) -> None:
    """A folder `runs-N` for each count. Twelve runs come in turn, and are linked to spare the disk."""
    originals = [scratch / f"{wind}.outb" for wind in range(3, 26, 2)]
    for path in originals:
        write_simulation(path, int(path.stem))
    for count in counts:
        folder = scratch / f"runs-{count}"
        folder.mkdir()
        for number in range(count):
            original = originals[number % len(originals)]
            (folder / f"{number:05}.outb").hardlink_to(original)


def result(command: list[str], folder: Path) -> dict[str, Any]:
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    if not done.stdout:
        sys.exit(f"{command} gave nothing: {done.stderr.decode()}")
    return dict(json.loads(done.stdout))


def agree(what: str, ours: float, theirs: float, tolerance: float) -> None:
    if not math.isclose(ours, theirs, rel_tol=tolerance):
        sys.exit(f"the two disagree on {what}: {ours} and {theirs}")


def duty(slewcheck: str, scratch: Path) -> None:
    write_runs(scratch, [100, 1000, 10_000])
    command = [slewcheck, "duty", "--format", "json", "--limit-factor", "1"]
    for count in [100, 10_000, 1000]:
        ours = measure([*command, f"runs-{count}"], scratch, 5, codes=(0,))
        show(f"{count:,} simulations of three blades: slewcheck", ours)
    peer = [sys.executable, str(HERE / "duty_peer.py")]
    theirs = measure([*peer, "runs-1000"], scratch, 1, codes=(0,))
    show("1,000 simulations of three blades: Python", theirs, ours)

    expected = result([*peer, "runs-100"], scratch)
    found = result([*command, "runs-100"], scratch)
    loads = ["radial", "axial", "moment"]
    for case in found["duty_cycle"]:
        for key in ["wind", "speed", "oscillation_angle", *loads]:
            agree(key, case[key], expected[Path(case["file"]).name][key], 1e-3)
    for case, key in zip(found["limit"], loads, strict=True):
        greatest = max(run[f"greatest {key}"] for run in expected.values())
        agree(f"the greatest {key}", case[key], greatest, 1e-3)


def life_command(slewcheck: str, scratch: Path, count: int) -> list[str]:
    """With no flag that spares work. The runs share the year equally."""
    (scratch / "bearing.yaml").write_text(BEARING, encoding="utf-8")
    table = f"runs-{count}.csv"
    (scratch / table).write_text(f"files,use,time [%]\nruns-{count},production,100\n")
    command = [slewcheck, "life", "bearing.yaml", "--runs", table, "--format", "json"]
    if result(command, scratch)["verdict"] != "pass":
        sys.exit("the bearing does not pass, so not every reading is solved")
    return command


def life(slewcheck: str, scratch: Path) -> None:
    """All on the same single core."""
    write_runs(scratch, [48])
    one_core = ["taskset", "--cpu-list", "0"]
    command = [*one_core, *life_command(slewcheck, scratch, 48)]

    def naming(blade: int, ring: str) -> list[str]:
        return [*command, "--blade", str(blade), "--turning-ring", ring]

    commands = [command, naming(1, "inner"), [*command, "--portable"]]
    ours, named, portable = in_turns(commands, scratch, 3)
    what = "Life of 48 simulations of three blades, one core"
    show(f"{what}: slewcheck", ours)
    show(f"{what}: slewcheck, with the blade and ring named", named, ours)
    show(f"{what}: slewcheck --portable", portable, ours)
    peer = [*one_core, sys.executable, str(HERE / "life_peer.py"), "runs-48"]
    show(f"{what}: NumPy", measure(peer, scratch, 1, codes=(0,)), ours)

    for expected in result(peer, scratch)["readings"]:
        found = result(naming(expected["blade"], expected["ring"]), scratch)
        agree("the life", found["life"]["basic"], expected["basic"], 1e-3)
        peak = found["peak"]["element_load"]
        agree("the peak", peak, expected["element_load"], 1e-3)


def life_growth(slewcheck: str, scratch: Path) -> None:
    write_runs(scratch, [100, 1000])
    commands = [life_command(slewcheck, scratch, count) for count in [100, 1000]]
    small, large = in_turns(commands, scratch, 5)
    show("Life of 100 simulations", small)
    show("Life of 1,000 simulations", large, small)
