#!/usr/bin/python3
"""Measures the serial share of a command's processor time, and whether its loops have the tasks for 32 threads.

Usage: parallelism.py COMMAND IMAGE [OPTION ...]

It runs with SpinningThreadPool.java in place of the thread pool. The threads of Java's compiler and collector are left out.
"""
import subprocess
import sys
import tempfile
from pathlib import Path

import launcher


def main(*words):
    subprocess.run([launcher.LAUNCHER, "--version"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as classes:
        subprocess.run(["javac", "-d", classes, Path(__file__).with_name("SpinningThreadPool.java")], check=True)
        path = f"{classes}:{launcher.LAUNCHER.parent / 'target' / 'Permea_.jar'}"
        subprocess.run([*launcher.JAVA, "-cp", path, "org.permea.cli.Main", *words], check=True, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
