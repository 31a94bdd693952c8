"""Measures slewcheck beside its peers, and at the ends of its limits. See docs/performance.md.

    pip install check-jsonschema numpy openfast-io rainflow
    cargo build --release
    python benches/compare.py [specs] [growth] [offers] [tables] [limits] [duty] [life]
        [life_growth]

Every input is generated from a fixed seed. Peak memory is read with GNU time.
"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from measuring import Measured, beside, in_turns, measure, show
from simulations import duty, life, life_growth

ROOT = Path(__file__).resolve().parent.parent
SCHEMA = ROOT / "schemas" / "spec.json"
CATALOGUE = ROOT / "examples" / "catalogue"
COMPLETE = (ROOT / "specs" / "complete.yaml").read_text(encoding="utf-8")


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
    peer = ["check-jsonschema", "--schemafile", str(SCHEMA)]
    for count, turns, runs in [(1, 15, 15), (1000, 3, 5)]:
        folder = scratch / f"specs-{count}"
        names = write_specs(folder, count)
        what = "1 spec" if count == 1 else f"{count:,} specs"
        check = [slewcheck, "check", "."]
        ours, theirs = beside(check, peer + names, folder, turns, runs)
        show(f"{what}: slewcheck", ours)
        show(f"{what}: check-jsonschema", theirs, ours)
        as_json = measure([*check, "--format", "json"], folder, runs)
        show(f"{what}: slewcheck, as JSON", as_json)


def growth(slewcheck: str, scratch: Path) -> None:
    write_specs(scratch / "small", 1000)
    write_specs(scratch / "large", 10_000)
    commands = [[slewcheck, "check", folder] for folder in ["small", "large"]]
    small, large = in_turns(commands, scratch, 15)
    show("1,000 specs", small)
    show("10,000 specs", large, small)


def write_rings(path: Path, count: int) -> None:
    """The example catalogue's rings in turn, each at a size of its own."""
    chance = random.Random(3)
    header, *rings = (CATALOGUE / "rings.csv").read_text(encoding="utf-8").splitlines()
    lines = [header]
    for number in range(count):
        name, maker, kind, *figures = rings[number % len(rings)].split(",")
        scale = chance.uniform(0.9, 1.3)
        scaled = [it and f"{float(it) * scale:.1f}" for it in figures]
        lines.append(",".join([f"{name}-{number}", maker, kind, *scaled]))
    path.write_text("\n".join(lines), encoding="utf-8")


def offers(slewcheck: str, scratch: Path) -> None:
    write_rings(scratch / "small.csv", 1000)
    write_rings(scratch / "large.csv", 10_000)
    tender = ["--tender", str(CATALOGUE / "tender.yaml")]
    for job in ["compare", "check"]:
        commands = [[slewcheck, job, it, *tender] for it in ["small.csv", "large.csv"]]
        small, large = in_turns(commands, scratch, 5)
        show(f"{job}, 1,000 rings", small)
        show(f"{job}, 10,000 rings", large, small)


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


def main() -> None:
    parts: dict[str, Callable[[str, Path], None]] = {
        part.__name__: part
        for part in [specs, growth, offers, tables, limits, duty, life, life_growth]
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
