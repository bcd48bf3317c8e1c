"""Runs Permea for the benchmarks."""
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

LAUNCHER = Path(__file__).resolve().parents[2] / "permea"
JAR = LAUNCHER.parent / "target" / "Permea_.jar"


class Run(NamedTuple):
    """A command's JSON, and the whole process's time, peak resident memory and processor time."""
    result: dict
    seconds: float
    gigabytes: float
    processor_seconds: float


def permea(*words, jar=None):
    """One command, in a heap of 3.5 GB unless PERMEA_JAVA_OPTS says otherwise.

    Given the jar of any build, it runs that with the launcher's options for Java.
    """
    subprocess.run([LAUNCHER, "--version"], check=True, stdout=subprocess.DEVNULL)  # A build must not be measured.
    words = [*map(str, words), "--json"]
    program = [LAUNCHER] if jar is None else ["sh", "-c", '. "$0" && exec "$java" $tuning $PERMEA_JAVA_OPTS -jar "$@"',
                                              LAUNCHER.parent / "src" / "launchers" / "java.sh", jar]
    start = time.perf_counter()
    process = subprocess.Popen([*program, *words], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                               env={"PERMEA_JAVA_OPTS": "-Xmx3500m", **os.environ})
    printed = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"permea {' '.join(words)} failed. Run it to see why.")
    return Run(json.loads(printed), time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9,
               usage.ru_utime + usage.ru_stime)
