#!/usr/bin/python3
"""Times Permea, as a whole process, beside OpenFOAM's solver alone: along x, sealed, both to 0.1 %, on all cores, with no error bar.

Needs Debian's openfoam, time, python3-scipy and python3-tifffile.
"""
import argparse
import statistics
import tempfile
from pathlib import Path

import numpy as np
import tifffile

import launcher
import openfoam

RUNS = 5


def pores_of(image, options):
    """What Permea takes as pore and finds a flow in, so that both solve the same voxels of any image that it reads."""
    with tempfile.TemporaryDirectory() as folder:
        nx, ny, nz = launcher.permea("permeability", image, *options, "--tolerance", 0.1, "--out", folder).result["size"]
        stack = next(Path(folder).glob("*-pressure.tif"))
        return ~np.isnan(tifffile.imread(stack).reshape(nz, ny, nx))


def main():
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options, such as --pore, go to Permea.")
    parser.add_argument("image", help="a 3D image with cubic voxels")
    parser.add_argument("--iterations", type=int, default=70, help="how many OpenFOAM takes, to find its final k")
    parser.add_argument("--relaxation", type=float, default=0.9, help="of OpenFOAM's velocity")
    given, options = parser.parse_known_args()
    options += ["--error-bar", "none"]
    along_x = [*options, "--axis", "x"]
    runs = [launcher.permea("permeability", given.image, *along_x) for _ in range(RUNS)]
    seconds = statistics.median(run.seconds for run in runs)
    gigabytes = max(run.gigabytes for run in runs)
    ours = runs[0].result["axes"]["x"]
    every_axis = statistics.median(launcher.permea("permeability", given.image, *options).seconds for _ in range(3))
    # Last, as a child's peak memory is at least that of this process when it starts.
    theirs = openfoam.solve(pores_of(given.image, along_x), given.iterations, given.relaxation)
    print("          seconds      GB  iterations  k_voxel2")
    print(f"OpenFOAM  {theirs.seconds:7.2f}  {theirs.gigabytes:6.2f}  {theirs.iterations:10}  {theirs.k:.5g}")
    print(f"Permea    {seconds:7.2f}  {gigabytes:6.2f}  {ours['iterations']:10}  {ours['k_voxel2']:.5g}")
    print(f"ratio     {theirs.seconds / seconds:7.2f}  {theirs.gigabytes / gigabytes:6.2f}")
    print(f"All three axes take Permea {every_axis / seconds:.2f} times one.")


if __name__ == "__main__":
    main()
