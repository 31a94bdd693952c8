"""Hands paths and dicts to the library, which reads a dict as a JSON file."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any, Union

from ._errors import Error

Path = Union[str, os.PathLike[str]]
Spec = Union[Path, Mapping[str, Any]]

_PLACE_IN_DICT = re.compile(r"<dict>/(?P<label>[^/:]+)\.json:(?P<line>\d+):(?P<column>\d+)")
_JSON_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[][{},]')


class Setup:
    """What a job is judged by, and its dicts. The extension reads these attributes."""

    def __init__(
        self,
        tender: Spec | None,
        profile: str | None,
        config: Path | None,
        rules: Path | Iterable[Path],
    ) -> None:
        self.texts: list[tuple[str, str]] = []
        self.tender = None if tender is None else self.path_of(tender, "tender")
        self.profile = profile
        self.config = config
        self.rules = [rules] if isinstance(rules, (str, os.PathLike)) else list(rules)

    def path_of(self, spec: Spec, label: str) -> str:
        """The path under which the library finds `spec`. Errors call a dict `label`."""
        if not isinstance(spec, Mapping):
            return os.fspath(spec)
        # No such folder exists, so no template lies beside a dict.
        path = f"<dict>/{label}.json"
        self.texts.append((path, _ENCODER.encode({"slewcheck": 1, **spec})))
        return path

    def error(self, message: str) -> Error:
        """An error in which each place in a dict is given by its keys."""
        texts = dict(self.texts)

        def by_keys(place: re.Match[str]) -> str:
            lines = texts.get(f"<dict>/{place['label']}.json", "").split("\n")[: int(place["line"])]
            start = "".join(lines[:-1]) + lines[-1][: int(place["column"]) - 1]
            return place["label"] + "".join(f"[{key!r}]" for key in _keys_at(start, "".join(lines)))

        return Error(_PLACE_IN_DICT.sub(by_keys, message))


def _plain(value: Any) -> object:
    """For the types that `json` does not know."""
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a spec cannot hold {value!r}: write it as a text or a number")


# A line for each value keeps the lines short, as the library expects of a file.
_ENCODER = json.JSONEncoder(ensure_ascii=False, separators=(",\n", ": "), default=_plain)


def _keys_at(start: str, text: str) -> list[str | int]:
    """The keys and indices that lead to the key or value of the JSON `text` that follows `start`."""
    # None stands for a key that is yet to come.
    keys: list[str | int | None] = []
    for match in _JSON_TOKEN.finditer(text):
        token = match[0]
        is_key = token.startswith('"') and keys[-1] is None
        if match.start() > len(start) or (match.start() == len(start) and not is_key):
            break
        if is_key:
            keys[-1] = json.loads(token)
        elif token in "{[":
            keys.append(None if token == "{" else 0)
        elif token in "}]":
            keys.pop()
        elif token == ",":
            keys[-1] = keys[-1] + 1 if isinstance(keys[-1], int) else None
    return [key for key in keys if key is not None]
