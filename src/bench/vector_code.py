#!/usr/bin/python3
"""Counts the arithmetic instructions, packed and scalar, that Java compiles the solver's loops to on x86-64.

The solve runs with no option for Java but those that print the code. Needs objdump.
"""
import re
import subprocess
import tempfile
from collections import Counter

import launcher

ROOT = launcher.LAUNCHER.parent
PRINTING = ["-XX:+UnlockDiagnosticVMOptions", "-XX:CompileCommand=print,org.permea.linalg.FloatVector::*"]


def instructions(listing):
    code = "".join(re.findall(r"^ +0x[0-9a-f]+: ([0-9a-f |]+)$", listing.split("[/MachCode]")[0], re.M))
    with tempfile.NamedTemporaryFile() as file:
        file.write(bytes.fromhex(code.replace("|", "")))
        file.flush()
        return subprocess.check_output(["objdump", "-D", "-b", "binary", "-m", "i386:x86-64", file.name], text=True)


def main():
    subprocess.run([launcher.LAUNCHER, "--version"], check=True)
    printed = subprocess.run(["java", *PRINTING, "-jar", ROOT / "target/Permea_.jar", "permeability",
                              ROOT / "sample-data/sphere-pack.tif"], check=True, text=True, capture_output=True).stdout
    last = {}
    for listing in printed.split("Compiled method (c2)")[1:]:
        last[re.search(r"::(\w+.*? bytes\))", listing)[1]] = listing
    for method, listing in sorted(last.items()):
        found = re.findall(r"\bv?(?:add|sub|mul)([ps])s .*%([xyz]mm)", instructions(listing))
        counts = Counter(f"packed in {register}" if kind == "p" else "scalar" for kind, register in found)
        if counts and "@" not in method:
            print(f"{method:34}", ", ".join(f"{count} {kind}" for kind, count in sorted(counts.items())))


if __name__ == "__main__":
    main()
