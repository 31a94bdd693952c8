"""Writes THIRD-PARTY-NOTICES.txt from the licence files of the crates and npm packages that are shipped.

Run it after a change to Cargo.lock or to the page's packages: `python3 .ci/notices.py`. It needs web/node_modules.
With --check it writes nothing, and fails if the file is stale.
"""

import json
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTICES = ROOT / "THIRD-PARTY-NOTICES.txt"
TARGETS = [
    "x86_64-unknown-linux-gnu",
    "aarch64-unknown-linux-gnu",
    "x86_64-apple-darwin",
    "aarch64-apple-darwin",
    "x86_64-pc-windows-msvc",
    "x86_64-pc-windows-gnu",
    "wasm32-unknown-unknown",
]
LICENCE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
NOT_SHIPPED = {"tests", "test", "examples", "benches", "docs", "doc", "node_modules"}
HEAD = """\
Third-party notices

slewcheck is under the MIT licence or the Apache License 2.0, at your option. Its program, its page and its wheel hold
parts of Rust's standard library (MIT OR Apache-2.0, copyright The Rust Project Contributors), and some or all of the
packages below. None of them is changed. Their source, including that of those under the Mozilla Public License, is
available at the address beside each. The licence texts follow the list.
"""


@dataclass(frozen=True, order=True)
class Package:
    name: str
    licence: str
    source: str
    authors: str
    folder: Path


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked"]
    return subprocess.run(
        command, cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8"
    ).stdout


def crates() -> Iterator[Package]:
    """Those that are linked in. slewcheck-bindings only runs while the page is built."""
    members = ["--workspace", "--exclude=slewcheck-bindings", "--all-features"]
    targets = [f"--target={target}" for target in TARGETS]
    tree = cargo(
        "tree", *members, *targets, "--edges=normal,no-proc-macro", "--prefix=none"
    )
    linked = set(re.findall(r"^(\S+) v(\S+)", tree, re.MULTILINE))
    for crate in json.loads(cargo("metadata", "--format-version=1", "--all-features"))[
        "packages"
    ]:
        if crate["source"] and (crate["name"], crate["version"]) in linked:
            yield Package(
                f"{crate['name']} {crate['version']}",
                crate["license"] or "see its text",
                crate["repository"] or "its published crate",
                ", ".join(author.split(" <")[0] for author in crate["authors"]),
                Path(crate["manifest_path"]).parent,
            )


def npm_packages() -> Iterator[Package]:
    lock = json.loads((ROOT / "web/package-lock.json").read_text("utf-8"))
    for path, entry in lock["packages"].items():
        if path and not entry.get("dev"):
            folder = ROOT / "web" / path
            manifest = json.loads((folder / "package.json").read_text("utf-8"))
            yield Package(
                f"{manifest['name']} {entry['version']}",
                entry["license"],
                manifest["homepage"],
                "",
                folder,
            )


def licence_texts(package: Package) -> set[str]:
    """Also those in subfolders, which cover code that the package bundles."""
    files = [
        file
        for file in package.folder.rglob("*")
        if file.is_file()
        and (LICENCE_FILE.match(file.name) or file.parent.name.lower() == "licenses")
        and file.suffix not in {".rs", ".py", ".js"}
        and NOT_SHIPPED.isdisjoint(file.relative_to(package.folder).parts)
    ]
    # Where the licences are a choice, the short one is taken.
    is_choice = re.fullmatch(
        r"MIT( OR |/)Apache-2.0|Apache-2.0( OR | ?/ ?)MIT", package.licence
    )
    if is_choice and any("mit" in file.name.lower() for file in files):
        files = [file for file in files if "apache" not in file.name.lower()]
    texts = (
        file.read_text("utf-8-sig", errors="replace").splitlines() for file in files
    )
    return {"\n".join(line.rstrip() for line in lines).strip("\n") for lines in texts}


def notices() -> str:
    packages = sorted([*crates(), *npm_packages()])
    listing = []
    # Texts that differ only in their line breaks are printed once.
    by_words: dict[str, str] = {}
    users: defaultdict[str, list[str]] = defaultdict(list)
    for package in packages:
        listing.append(f"{package.name} ({package.licence}): {package.source}")
        texts = licence_texts(package)
        if not texts:
            authors = package.authors or "its authors"
            listing.append(
                f"    Copyright {authors}. It has no licence file: see the text of that licence below."
            )
        for text in sorted(texts):
            users[by_words.setdefault(" ".join(text.split()), text)].append(
                package.name
            )
    rule = "=" * 80
    sections = [
        f"{rule}\n{', '.join(dict.fromkeys(names))}\n{rule}\n\n{text}\n"
        for text, names in users.items()
    ]
    return "\n".join([HEAD, *listing, "", *sections])


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        NOTICES.write_text(notices(), "utf-8", newline="\n")
    elif NOTICES.read_text("utf-8") != notices():
        sys.exit(f"{NOTICES.name} is stale: run python3 .ci/notices.py")
