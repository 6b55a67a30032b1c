"""`make test` and `.ci/run` against the release's. The browsers must be installed already."""

import os
import re
from pathlib import Path

from tools.benchmarks._release import RELEASE, checkout
from tools.benchmarks._trees import timed, working_copy


def _run(name: str, tree: Path, *command: str) -> float:
    seconds, log = timed(tree, *command)
    tests = "; ".join(re.findall(r"\d+ passed.* in [\d.]+s", log))
    print(f"{name:24} {seconds:6.0f} s  {tests}", flush=True)
    return seconds


def main() -> None:
    os.environ["CI"] = "true"  # so that no test is skipped for want of a browser
    with working_copy() as today:
        everything = _run(".ci/run", today, "bash", ".ci/run")
    with checkout() as release:  # its .ci/run is these two commands
        installing = _run(f"pip, at {RELEASE}", release, "make", ".venv/dev.stamp")
        testing = _run(f"make test, at {RELEASE}", release, "make", "test")
    with working_copy() as today:
        timed(today, "make", ".venv/dev.stamp")
        quick = _run("make test", today, "make", "test")
    print(f"make test takes {quick / testing:.2f} of the release's time")
    print(f".ci/run takes {everything / (installing + testing):.2f} of the release's time")
