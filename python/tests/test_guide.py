"""The guide's examples run as printed."""

import re
from pathlib import Path

import pytest


def test_the_guide_runs_and_larger_balls_last_longer(capsys: pytest.CaptureFixture[str]) -> None:
    guide = Path("docs/python.md").read_text(encoding="utf-8")
    exec("\n".join(re.findall(r"```python\n(.*?)```", guide, re.DOTALL)), {})
    printed = capsys.readouterr().out
    lives = [int(hours) for hours in re.findall(r"balls of \d+ mm: (\d+) h", printed)]
    assert len(lives) == 4 and lives == sorted(set(lives))
    assert "case-core/yield" in printed and "static safety of" in printed
