#!/usr/bin/python3
"""Solves in blocks along x, in a heap of 4 GB.

Usage: blocks.py IMAGE EDGE[:OVERLAP] ...    against the whole image's own solve
       blocks.py SIDE EDGE[:OVERLAP] ...     a generated pack of SIDE³ voxels
"""
import math
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import launcher

os.environ.setdefault("PERMEA_JAVA_OPTS", "-Xmx4g")


def in_blocks(image, choices, whole=None):
    for choice in choices:
        edge, *overlap = choice.split(":")
        run = launcher.permea("permeability", image, "--axis", "x", "--blocks", edge, *(["--overlap", *overlap] if overlap else []))
        k = run.result["axes"]["x"]["k_voxel2"]
        pores = math.prod(run.result["size"]) * run.result["porosity"]
        against = f", {100 * (k / whole.result['axes']['x']['k_voxel2'] - 1):+.1f} %, {run.seconds / whole.seconds:.1f} times the time" if whole else ""
        print(f"{math.prod(run.result['blocks']['counts'])} blocks of {edge}, overlap {run.result['settings']['overlap']}: k = {k:.5g}{against};"
              f" {run.seconds:.0f} s, {1e6 * run.seconds / pores:.1f} us for each pore voxel, {run.gigabytes:.1f} GB resident", flush=True)


def main(sample, *choices):
    if not sample.isdigit():
        return in_blocks(sample, choices, launcher.permea("permeability", sample, "--axis", "x"))
    with tempfile.TemporaryDirectory() as folder:
        image = Path(folder, "pack.tif")
        subprocess.run([launcher.LAUNCHER, "generate", "--size", ",".join([sample] * 3), "--porosity", "0.12", "--radius", "14",
                        "--out", image], check=True)
        in_blocks(image, choices)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
