"""Timing whole processes beside each other."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

GFUD = [sys.executable, "-m", "gfud"]
# A process's peak memory counts that of its parent, so a small one starts it.
_STARTER = """
import os, sys
_, status, usage = os.wait4(os.spawnvp(os.P_NOWAIT, sys.argv[2], sys.argv[2:]), 0)
with open(sys.argv[1], "w") as report:
    print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, file=report)
sys.exit(bool(status))
"""


class Result(NamedTuple):
    seconds: float  # of CPU
    megabytes: float
    output: str


def race(commands, text, runs=1):
    """Each command's quickest run on the text. They take turns, since a machine's speed drifts."""
    best = {}
    with tempfile.TemporaryDirectory() as folder:
        source, result, report = (Path(folder, name) for name in ("in", "out", "cost"))
        source.write_text(text, "utf-8")
        # As when installed: with byte code kept between runs, and output buffered.
        environment = os.environ | {"LC_ALL": "C.UTF-8", "PYTHONPYCACHEPREFIX": f"{folder}/code"}
        for name in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED"):
            environment.pop(name, None)
        for name, command in [*commands.items()] * runs:
            with source.open() as stdin, result.open("w") as stdout:
                started = [sys.executable, "-S", "-c", _STARTER, report, *command]
                if subprocess.call(
                    started, stdin=stdin, stdout=stdout, stderr=subprocess.DEVNULL, env=environment
                ):
                    sys.exit(f"failed: {' '.join(command)}")
            seconds, megabytes = map(float, report.read_text().split())
            if name not in best or seconds < best[name].seconds:
                best[name] = Result(seconds, megabytes, result.read_text("utf-8"))
    return best
