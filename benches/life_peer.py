"""What `slewcheck life` does for the benchmark's ball bearing, with NumPy and openfast-io.

Each step starts from the one before it, and the sums over the balls are matrix products. Many stretches of a run are
solved side by side, which spares most of NumPy's overhead. Each file is read once, and solved for each of three blades
with either ring turning.

Usage: life_peer.py FOLDER, for files that share their time equally.
"""

import json
import math
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from openfast_io.FAST_output_reader import load_binary_output

Array = NDArray[np.float64]

PITCH_DIAMETER, BALL, BALLS, CONFORMITY, ROW_SPACING = 3558.0, 75.0, 125, 0.53, 100.0
SIN = COS = math.sqrt(0.5)
GAMMA = BALL * COS / PITCH_DIAMETER
APART = (2 * CONFORMITY - 1) * BALL
RADIUS = PITCH_DIAMETER / 2 + (CONFORMITY - 0.5) * BALL * COS
SEGMENTS = 32 * BALLS
TOLERANCE = 3e-5
STRETCHES = 40
READINGS = [(blade, ring) for blade in [1, 2, 3] for ring in ["inner", "outer"]]


def elliptic(kappa: float) -> tuple[float, float]:
    """The complete integrals K and E, by the arithmetic-geometric mean."""
    a, b, loss = 1.0, 1 / kappa, (1 - 1 / kappa**2) / 2
    for step in range(12):
        loss += 2**step * ((a - b) / 2) ** 2
        a, b = (a + b) / 2, math.sqrt(a * b)
    return math.pi / (2 * a), math.pi / (2 * a) * (1 - loss)


def compliance(curvature: float) -> float:
    total = 4 - 1 / CONFORMITY + curvature
    low, high = 1.001, 100.0
    for _ in range(60):
        kappa = (low + high) / 2
        first, second = elliptic(kappa)
        difference = ((kappa**2 + 1) * second - 2 * first) / ((kappa**2 - 1) * second)
        is_low = difference < (1 / CONFORMITY + curvature) / total
        low, high = (kappa, high) if is_low else (low, kappa)
    approach = 2 * first / math.pi * math.cbrt(math.pi / (2 * kappa**2 * second))
    modulus = 207e3 / (1 - 0.3**2)
    return approach * math.cbrt(3 * BALL / (total * modulus)) ** 2 * total / BALL / 2


def contact_ratings() -> tuple[float, float]:
    """Qci and Qce under the profile dg03-2009."""
    ratio = math.pow((1 - GAMMA) / (1 + GAMMA), 1.72 * 10 / 3)
    factor = 98.0665 * 0.9 * (1 - SIN / 3) * (1.07 / 0.07) ** 0.41 * GAMMA**0.3
    factor *= (1 - GAMMA) ** 1.39 / (1 + GAMMA) ** (1 / 3) * (1 + ratio) ** -0.3
    row = 1.3 * factor * COS**0.7 * BALLS ** (2 / 3) * 3.647 * BALL**1.4
    per_ball = row / (BALLS * SIN)
    return per_ball * (1 + ratio) ** 0.3, per_ball * (1 + 1 / ratio) ** 0.3


def contact_directions() -> tuple[Array, Array]:
    """How each contact closes axially and radially with each unknown, in the cage's frame."""
    around = np.tile(2 * np.pi * np.arange(BALLS) / BALLS, 4)
    cos, sin, zero = np.cos(around), np.sin(around), np.zeros(4 * BALLS)
    sign = np.repeat([1.0, -1.0, 1.0, -1.0], BALLS)
    lever = np.repeat([1, 1, -1, -1], BALLS) * ROW_SPACING / 2 / RADIUS
    axial = np.stack([zero, zero, sign, sign * sin, -sign * cos])
    return axial, np.stack([cos, sin, zero, -lever * sin, lever * cos])


def products(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("ik,jk->kij", a, b).reshape(-1, 25))


STIFFNESS = math.pow(
    compliance(2 * GAMMA / (1 - GAMMA)) + compliance(-2 * GAMMA / (1 + GAMMA)), -1.5
)
AXIAL, RADIAL = contact_directions()
AXIAL_AXIAL, RADIAL_RADIAL = products(AXIAL, AXIAL), products(RADIAL, RADIAL)
MIXED = products(AXIAL, RADIAL) + products(RADIAL, AXIAL)


def respond(position: Array) -> tuple[Array, Array, Array]:
    """The ball loads, the load carried, and its Jacobian."""
    x, r = APART * SIN + position @ AXIAL, APART * COS + position @ RADIAL
    distance = np.sqrt(x * x + r * r)
    compression = np.maximum(distance - APART, 0)
    per_compression = STIFFNESS * np.sqrt(compression)
    load = per_compression * compression
    turning = load / distance
    surplus = (1.5 * per_compression - turning) / (distance * distance)
    jacobian = (surplus * x * x + turning) @ AXIAL_AXIAL + (surplus * x * r) @ MIXED
    jacobian += (surplus * r * r + turning) @ RADIAL_RADIAL
    carried = (turning * x) @ AXIAL.T + (turning * r) @ RADIAL.T
    return load, carried, jacobian.reshape(-1, 5, 5)


def ball_loads(applied: Array) -> Array:
    steps = len(applied)
    length = -(-steps // STRETCHES)
    loads = np.empty((steps, 4 * BALLS))
    starts = np.arange(0, steps, length)
    position = applied[starts] / np.linalg.norm(applied[starts], axis=1)[:, None] * 0.2
    load, carried, jacobian = respond(position)
    for offset in range(length):
        now = np.minimum(starts + offset, steps - 1)
        allowed = TOLERANCE * np.linalg.norm(applied[now], axis=1)
        for _ in range(100):
            residual = applied[now] - carried
            left = np.linalg.norm(residual, axis=1) > allowed
            if not left.any():
                break
            step = np.linalg.solve(jacobian[left], residual[left, :, None])
            position[left] += step[:, :, 0]
            load[left], carried[left], jacobian[left] = respond(position[left])
        else:
            sys.exit("the load distribution does not converge")
        loads[now] = load
    return loads


def passes(weights: Array, angle: Array) -> Array:
    """For each load path and segment, the sum of the weights that cross it."""
    place = angle * SEGMENTS / (2 * np.pi)
    low, high = np.minimum(place[:-1], place[1:]), np.maximum(place[:-1], place[1:])
    segments = np.arange(math.floor(place.min()), math.floor(place.max()) + 1)
    crossed = np.minimum(high, segments[:, None] + 1) - np.maximum(
        low, segments[:, None]
    )
    sums = (np.maximum(crossed, 0) @ weights[1:]).reshape(-1, 4, BALLS)
    targets = (segments[:, None] + 32 * np.arange(BALLS)).ravel() % SEGMENTS
    each = [np.bincount(targets, sums[:, path].ravel(), SEGMENTS) for path in range(4)]
    return np.stack(each).astype(np.float64)


def solve(channel: dict[str, Array], blade: int, ring: str) -> tuple[Array, float]:
    """The damage of each raceway's segments in an hour, and the greatest ball load."""
    fx, fy, fz, mx, my = (
        channel[f"Root{load}c{blade}"] for load in ["Fx", "Fy", "Fz", "Mx", "My"]
    )
    turned = -np.radians(channel[f"BldPitch{blade}"])
    sign = 1 if ring == "inner" else -1
    # The cage's turns against the inner and the outer ring.
    cage_turns = [-sign * (1 + GAMMA) / 2, sign * (1 - GAMMA) / 2]
    into_cage = np.exp(-1j * turned * max(cage_turns))
    force = 1e3 * (fx + 1j * fy) * into_cage
    moment = 1e6 / RADIUS * (mx + 1j * my) * into_cage
    applied = [force.real, force.imag, 1e3 * fz, moment.real, moment.imag]
    loads = ball_loads(sign * np.stack(applied, axis=1))
    cubes = loads * loads * loads
    damage = [
        passes(cubes, turned * turns) / (rating**3 * 1e6 * BALLS * abs(turns))
        for rating, turns in zip(contact_ratings(), cage_turns, strict=True)
    ]
    hours = (channel["Time"][-1] - channel["Time"][0]) / 3600
    return np.concatenate(damage) / hours, float(loads.max())


def main() -> None:
    files = sorted(Path(sys.argv[1]).glob("*.outb"))
    damages = {reading: np.zeros((8, SEGMENTS)) for reading in READINGS}
    peaks = dict.fromkeys(READINGS, 0.0)
    for path in files:
        data, info, _ = load_binary_output(str(path))
        channel = dict(zip(info["attribute_names"], data.T, strict=True))
        for reading in READINGS:
            damage, greatest = solve(channel, *reading)
            damages[reading] += damage / len(files)
            peaks[reading] = max(peaks[reading], greatest)
    results = [
        {
            "blade": blade,
            "ring": ring,
            "basic": float(np.sum(np.mean(damage ** (10 / 9), axis=1)) ** -0.9),
            "element_load": peaks[blade, ring],
        }
        for (blade, ring), damage in damages.items()
    ]
    print(json.dumps({"readings": results}))


if __name__ == "__main__":
    main()
