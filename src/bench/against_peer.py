#!/usr/bin/python3
"""Times Permea, as a whole process, beside another solver on one image: along x, sealed, pore 0, to 0.1 %.

Usage: against_peer.py IMAGE.tif PEER.py

PEER.py is given a .npy file of the pores, with the flow along its first axis, and prints JSON with its own
"k_voxel2" and "seconds". Needs numpy and tifffile.
"""
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import tifffile

import launcher

RUNS = 5


def permea(image):
    run = launcher.permea("permeability", image, "--pore", "0", "--axis", "x")
    return run.seconds, run.result["axes"]["x"]["k_voxel2"]


def peer(image, script):
    with tempfile.TemporaryDirectory() as folder:
        pores = Path(folder, "pores.npy")
        np.save(pores, (tifffile.imread(image) == 0).T)
        result = json.loads(subprocess.check_output([sys.executable, "-B", script, pores]))
    return result["seconds"], result["k_voxel2"]


def main(image, script):
    theirs, their_k = peer(image, script)
    times, values = zip(*(permea(image) for _ in range(RUNS)))
    ours = statistics.median(times)
    print(f"peer    {theirs:6.2f} s  k = {their_k:.5f}")
    print(f"Permea  {ours:6.2f} s  k = {values[0]:.5f}  (median of {RUNS}, from {min(times):.2f} to {max(times):.2f} s)")
    print(f"ratio   {theirs / ours:6.2f}")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
