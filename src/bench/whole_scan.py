#!/usr/bin/python3
"""Compares a large scan with a small one along x, for each pore voxel, and one thread with two.

Usage: whole_scan.py SMALL LARGE
"""
import math
import os
import sys

import launcher


def measure(image, threads):
    run = launcher.permea("permeability", image, "--axis", "x", "--threads", threads)
    voxels = math.prod(run.result["size"]) * run.result["porosity"]
    along = run.result["axes"]["x"]
    print(f"{os.path.basename(image)}, {threads} thread(s): k = {along['k_voxel2']:.5g} in {along['iterations']} iterations,"
          f" {run.seconds:.1f} s and {run.gigabytes:.2f} GB; for each pore voxel {1e6 * run.seconds / voxels:.2f} us"
          f" and {1e9 * run.gigabytes / voxels:.0f} bytes")
    return run.seconds / voxels


def main(small, large):
    os.environ.setdefault("PERMEA_JAVA_OPTS", "")
    of_small, on_two, on_one = measure(small, 2), measure(large, 2), measure(large, 1)
    print(f"The large scan takes {on_two / of_small:.2f} of the small one's time for each pore voxel."
          f" Two threads are {on_one / on_two:.2f} times as fast as one.")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
