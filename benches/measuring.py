"""Times a command, and prints a row of the table."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Measured:
    seconds: float
    mebibytes: float


def measure(
    command: list[str], folder: Path, runs: int, codes: tuple[int, ...] = (0, 1)
) -> Measured:
    """The median time of the whole process. A first run warms the cache and gives the memory."""

    def run(prefix: list[str]) -> float:
        start = time.perf_counter()
        done = subprocess.run(
            prefix + command,
            cwd=folder,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            check=False,
        )
        if done.returncode not in codes:
            sys.exit(f"{command[:2]} gave {done.returncode}: {done.stderr.decode()}")
        return time.perf_counter() - start

    with tempfile.NamedTemporaryFile("r") as memory:
        run(["time", "--quiet", "--format=%M", f"--output={memory.name}"])
        kibibytes = int(memory.read())
    return Measured(statistics.median(run([]) for _ in range(runs)), kibibytes / 1024)


def show(what: str, measured: Measured, ours: Measured | None = None) -> None:
    ratio = f"{measured.seconds / ours.seconds:.1f}×" if ours else ""
    figures = f"{measured.seconds * 1000:,.1f} ms | {measured.mebibytes:.0f} MiB"
    print(f"| {what} | {figures} | {ratio} |", flush=True)


def median_of(rounds: Iterable[Measured]) -> Measured:
    seconds, mebibytes = zip(
        *((it.seconds, it.mebibytes) for it in rounds), strict=True
    )
    return Measured(statistics.median(seconds), max(mebibytes))


def in_turns(commands: list[list[str]], folder: Path, turns: int) -> list[Measured]:
    """The commands take turns, since a shared machine's speed drifts."""
    rounds = [[measure(it, folder, 1) for it in commands] for _ in range(turns)]
    return [median_of(own) for own in zip(*rounds, strict=True)]


def beside(
    ours: list[str], peer: list[str], folder: Path, turns: int, runs: int
) -> list[Measured]:
    """Likewise, where ours is so quick that it has several runs in a turn, and the peer must accept the files."""
    rounds = [
        [measure(ours, folder, runs), measure(peer, folder, 1, codes=(0,))]
        for _ in range(turns)
    ]
    return [median_of(own) for own in zip(*rounds, strict=True)]
