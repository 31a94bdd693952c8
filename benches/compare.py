"""Measures slewcheck beside its peers, and at the ends of its limits. See docs/performance.md.

    pip install check-jsonschema openfast-io rainflow
    npm install --global @stoplight/spectral-cli
    cargo build --release
    python benches/compare.py [specs] [growth] [tables] [limits] [duty]

Every input is generated from a fixed seed. Peak memory is read with GNU time.
"""

import argparse
import json
import math
import random
import re
import statistics
import struct
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCHEMA = ROOT / "schemas" / "spec.json"
COMPLETE = (ROOT / "specs" / "complete.yaml").read_text(encoding="utf-8")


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


def write_specs(folder: Path, count: int) -> list[str]:
    """The example specs in turn, each with loads and a pitch diameter of its own."""
    chance = random.Random(1)
    originals = sorted((ROOT / "specs").glob("*.yaml"))
    texts = [path.read_text(encoding="utf-8") for path in originals]
    quantity = re.compile(r"((?:radial|axial|moment|pitch_diameter): )([\d.]+)")

    def vary(found: re.Match[str]) -> str:
        return f"{found[1]}{float(found[2]) * chance.uniform(1.0, 1.2):.2f}"

    folder.mkdir()
    names = [f"{number:05}.yaml" for number in range(count)]
    for number, name in enumerate(names):
        text = quantity.sub(vary, texts[number % len(texts)])
        (folder / name).write_text(text, encoding="utf-8")
    return names


def specs(slewcheck: str, scratch: Path) -> None:
    schema = json.loads(SCHEMA.read_text(encoding="utf-8"))
    rule = {"function": "schema", "functionOptions": {"schema": schema}}
    ruleset = scratch / "ruleset.json"
    ruleset.write_text(json.dumps({"rules": {"spec": {"given": "$", "then": rule}}}))
    check_jsonschema = ["check-jsonschema", "--schemafile", str(SCHEMA)]
    spectral = ["spectral", "lint", "--fail-severity=warn", f"--ruleset={ruleset}"]
    for count, runs, peer_runs in [(1, 101, 11), (1000, 15, 3)]:
        folder = scratch / f"specs-{count}"
        names = write_specs(folder, count)
        ours = measure([slewcheck, "check", "."], folder, runs)
        what = "1 spec" if count == 1 else f"{count:,} specs"
        show(f"{what}: slewcheck", ours)
        if count == 1000:
            as_json = [slewcheck, "check", ".", "--format", "json"]
            show("1,000 specs: slewcheck, as JSON", measure(as_json, folder, runs))
        for peer in [check_jsonschema, spectral]:
            theirs = measure(peer + names, folder, peer_runs, codes=(0,))
            show(f"{what}: {peer[0]}", theirs, ours)


def growth(slewcheck: str, scratch: Path) -> None:
    """The two sizes take turns, since a shared machine's speed drifts."""
    folders = [scratch / "small", scratch / "large"]
    write_specs(folders[0], 1000)
    write_specs(folders[1], 10_000)
    turns = [
        [measure([slewcheck, "check", "."], folder, 1) for folder in folders]
        for _ in range(15)
    ]
    small, large = (
        Measured(
            statistics.median(turn[size].seconds for turn in turns),
            max(turn[size].mebibytes for turn in turns),
        )
        for size in range(2)
    )
    show("1,000 specs", small)
    show("10,000 specs", large, small)


def with_duty_cycle(cycle: str) -> str:
    start, end = COMPLETE.index("  duty_cycle"), COMPLETE.index("  limit")
    return f"{COMPLETE[:start]}  duty_cycle: {cycle}\n{COMPLETE[end:]}"


def write_workbook(path: Path, sheet_rows: str) -> None:
    """The least that counts as xlsx."""
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    link = (
        '<Relationships><Relationship Id="r" Type="{}/{}" Target="{}"/></Relationships>'
    )
    parts = {
        "_rels/.rels": link.format(kinds, "officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link.format(
            kinds, "worksheet", "worksheets/1.xml"
        ),
        "xl/workbook.xml": f'<workbook xmlns:r="{kinds}"><sheets>'
        '<sheet name="Duty" r:id="r"/></sheets></workbook>',
        "xl/worksheets/1.xml": f"<worksheet><sheetData>{sheet_rows}</sheetData></worksheet>",
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def tables(slewcheck: str, scratch: Path) -> None:
    chance = random.Random(2)
    keys = ["time", "speed", "radial", "axial", "moment"]
    units = ["%", "rpm", "kN", "kN", "kNm"]
    header = [f"{key} [{unit}]" for key, unit in zip(keys, units, strict=True)]
    smaller: dict[str, Measured] = {}
    for count in [10_000, 100_000]:
        rows = [
            [100 / count, 0.3, chance.randint(20, 60), 225, chance.randint(100, 300)]
            for _ in range(count)
        ]
        lines = [",".join(header)] + [",".join(map(str, row)) for row in rows]
        (scratch / "loads.csv").write_text("\n".join(lines))
        cells = ["".join(f'<c t="str"><v>{name}</v></c>' for name in header)]
        cells += ["".join(f"<c><v>{cell}</v></c>" for cell in row) for row in rows]
        write_workbook(
            scratch / "loads.xlsx", "".join(f"<row>{c}</row>" for c in cells)
        )
        pairs = [zip(keys, row, units, strict=True) for row in rows]
        cases = [", ".join(f"{k}: {v} {u}" for k, v, u in case) for case in pairs]
        cycles = {
            "CSV": "{file: loads.csv}",
            "xlsx": "{file: loads.xlsx}",
            "YAML": "".join(f"\n    - {{{case}}}" for case in cases),
        }
        for kind, cycle in cycles.items():
            (scratch / "spec.yaml").write_text(with_duty_cycle(cycle), encoding="utf-8")
            ours = measure([slewcheck, "check", "spec.yaml"], scratch, 3, codes=(0,))
            show(f"{count:,} cases in {kind}", ours, smaller.get(kind))
            smaller[kind] = ours


def limits(slewcheck: str, scratch: Path) -> None:
    (scratch / "long.csv").write_text("1,2,3,4,5\n" * 3_000_000)
    (scratch / "wide.csv").write_text(("1," * 900 + "\n") * 17_000)
    write_workbook(scratch / "bomb.xlsx", " " * (1 << 30))
    write_workbook(
        scratch / "long.xlsx", f"<row>{'<c><v>1</v></c>' * 11}</row>" * 300_000
    )
    for link in range(40):
        (scratch / f"{link}.yaml").write_text(
            f"slewcheck: 1\nextends: {link + 1}.yaml\n"
        )
    levels = [
        f"  a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(30)
    ]
    custom = f"{COMPLETE}custom:\n"
    oversized = {
        "a spec of 200 MiB": f"{COMPLETE}#{'x' * (200 << 20)}",
        "15 million values": f"{custom}  a: [{'1,' * 15_000_000}]",
        "nesting a million deep": f"{custom}  a:\n    {'- ' * 1_000_000}1",
        "aliases that expand to 9³⁰": f"{custom}  a0: &a0 x\n{''.join(levels)}",
        "40 files that extend each other": f"{COMPLETE}extends: 0.yaml",
        "a CSV of 3 million rows": with_duty_cycle("{file: long.csv}"),
        "a CSV of 15 million cells": with_duty_cycle("{file: wide.csv}"),
        "an xlsx that unpacks to 1 GiB": with_duty_cycle("{file: bomb.xlsx}"),
        "an xlsx of 300,000 rows": with_duty_cycle("{file: long.xlsx}"),
    }
    for what, text in oversized.items():
        (scratch / "spec.yaml").write_text(text, encoding="utf-8")
        command = [slewcheck, "check", "spec.yaml"]
        said = subprocess.run(command, cwd=scratch, capture_output=True, check=False)
        if b"limit" not in said.stdout:
            sys.exit(f"{what} was not refused for a limit: {said.stdout.decode()}")
        show(f"Refusing {what}", measure(command, scratch, 3, codes=(2,)))


def write_simulation(path: Path, wind: int) -> None:
    """Ten minutes in OpenFAST's binary format 2, with 112 channels at 10 Hz."""
    chance = random.Random(wind)
    loads = [("Fx", "kN"), ("Fy", "kN"), ("Fz", "kN"), ("Mx", "kN-m"), ("My", "kN-m")]
    channels = [("Time", "s"), ("Wind1VelX", "m/s"), ("BldPitch1", "deg")]
    channels += [(f"Root{name}c1", unit) for name, unit in loads]
    channels += [(f"Other{number}", "-") for number in range(105)]
    count, steps = len(channels) - 1, 6001
    scales = [100.0, 1000.0] + [10.0] * (count - 2)
    data = struct.pack(f"<hiidd{count}f", 2, count, steps, 0.0, 0.1, *scales)
    data += bytes(4 * count) + struct.pack("<i4s", 4, b"test")
    data += "".join(name.ljust(10) for name, _ in channels).encode()
    data += "".join(f"({unit})".ljust(10) for _, unit in channels).encode()
    rows = []
    for step in range(steps):
        pitch = 9000 + 4000 * math.sin(step / 170) + 300 * math.sin(step / 6.4)
        forces = [chance.randint(-9000, 9000) for _ in loads]
        rows.append(struct.pack("<7h", 100 * wind, int(pitch), *forces) + bytes(210))
    path.write_bytes(data + b"".join(rows))


def duty(slewcheck: str, scratch: Path) -> None:
    originals = [scratch / f"{wind}.outb" for wind in range(3, 26, 2)]
    for path in originals:
        write_simulation(path, int(path.stem))
    for count in [100, 10_000, 1000]:
        folder = scratch / f"runs-{count}"
        folder.mkdir()
        for number in range(count):
            (folder / f"{number:05}.outb").hardlink_to(
                originals[number % len(originals)]
            )
        command = [slewcheck, "duty", ".", "--format", "json"]
        ours = measure(command, folder, 5, codes=(0,))
        show(f"{count:,} simulations: slewcheck", ours)
    peer = [sys.executable, str(ROOT / "benches" / "duty_peer.py")]
    show("1,000 simulations: Python", measure([*peer, "."], folder, 1, (0,)), ours)

    expected = json.loads(subprocess.check_output([*peer, "runs-100"], cwd=scratch))
    command[2] = "runs-100"
    found = subprocess.check_output(command, cwd=scratch, stderr=subprocess.DEVNULL)
    for case in json.loads(found)["duty_cycle"]:
        for key, value in expected[Path(case["file"]).name].items():
            if not math.isclose(case[key], value, rel_tol=1e-3):
                sys.exit(f"the two disagree on {key} of {case['file']}")


def main() -> None:
    parts: dict[str, Callable[[str, Path], None]] = {
        part.__name__: part for part in [specs, growth, tables, limits, duty]
    }
    parser = argparse.ArgumentParser(description="Measures slewcheck beside its peers.")
    parser.add_argument("parts", nargs="*", metavar="|".join(parts))
    parser.add_argument("--slewcheck", default=str(ROOT / "target/release/slewcheck"))
    arguments = parser.parse_args()
    print("| What | Time | Peak memory | Ratio |\n| --- | ---: | ---: | ---: |")
    for name in arguments.parts or parts:
        with tempfile.TemporaryDirectory() as scratch:
            parts[name](str(Path(arguments.slewcheck).resolve()), Path(scratch))


if __name__ == "__main__":
    main()
