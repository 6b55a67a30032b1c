"""`make test` and `.ci/run` against the release's. The browsers must be installed already."""

import os
import re

from tools.benchmarks._release import RELEASE, checkout
from tools.benchmarks._trees import timed, working_copy


def _report(name: str, seconds: float, log: str, before: float | None = None) -> None:
    tests = "; ".join(re.findall(r"\d+ passed.* in [\d.]+s", log))
    ratio = f"{seconds / before:.2f} of the release" if before else ""
    print(f"{name:22} {seconds:6.0f} s  {ratio:20} {tests}", flush=True)


def main() -> None:
    os.environ["CI"] = "true"  # so that no test is skipped for want of a browser
    with checkout() as release:  # its .ci/run is these two commands
        installing, _ = timed(release, "make", ".venv/dev.stamp")
        testing, log = timed(release, "make", "test")
    _report(f"make test, at {RELEASE}", testing, log)
    _report(f".ci/run, at {RELEASE}", installing + testing, log)
    with working_copy() as today:
        _report(".ci/run", *timed(today, "bash", ".ci/run"), installing + testing)
    with working_copy() as today:
        timed(today, "make", ".venv/dev.stamp")
        _report("make test", *timed(today, "make", "test"), testing)
