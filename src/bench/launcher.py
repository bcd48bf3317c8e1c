"""Runs Permea for the benchmarks."""
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

LAUNCHER = Path(__file__).resolve().parents[2] / "permea"
# Java with the launcher's options.
JAVA = ["sh", "-c", '. "$0" && exec "$java" $tuning $PERMEA_JAVA_OPTS "$@"', LAUNCHER.parent / "src" / "launchers" / "java.sh"]


class Run(NamedTuple):
    """A command's JSON, and the whole process's time, peak resident memory and processor time."""
    result: dict
    seconds: float
    gigabytes: float
    processor_seconds: float


def permea(*words, build=LAUNCHER):
    """One command, in a heap of 3.5 GB unless PERMEA_JAVA_OPTS says otherwise.

    The build is a launcher, or a jar, which gets this launcher's options for Java.
    """
    program = [*JAVA, "-jar", build] if str(build).endswith(".jar") else [build]
    subprocess.run([*program, "--version"], check=True, stdout=subprocess.DEVNULL)  # A build must not be measured.
    words = [*map(str, words), "--json"]
    start = time.perf_counter()
    process = subprocess.Popen([*program, *words], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                               env={"PERMEA_JAVA_OPTS": "-Xmx3500m", **os.environ})
    printed = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"permea {' '.join(words)} failed. Run it to see why.")
    return Run(json.loads(printed), time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9,
               usage.ru_utime + usage.ru_stime)
