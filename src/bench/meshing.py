#!/usr/bin/python3
"""Times the meshing of some images, as whole processes, beside OpenFOAM's solve in the first of them.

Usage: meshing.py IMAGE.tif PORE [IMAGE.tif PORE ...]

PORE is each image's pore value.
"""
import sys
from pathlib import Path

import against_openfoam
import launcher
import openfoam


def main(*pairs):
    theirs = openfoam.solve(against_openfoam.pores_of(pairs[0], ["--pore", pairs[1], "--axis", "x"])).seconds
    print(f"OpenFOAM's solve {theirs:6.1f} s")
    for image, pore in zip(pairs[::2], pairs[1::2]):
        run = launcher.permea("mesh", image, "--pore", pore)
        mesh = run.result
        print(f"{Path(image).name}: {run.seconds:.1f} s, {run.seconds / theirs:.2f} of that; {run.gigabytes:.1f} GB;"
              f" {mesh['cells']} cells; volume {100 * mesh['volume_error']:+.3f} %;"
              f" least angle {mesh['min_angle_degrees']:.1f}")


if __name__ == "__main__":
    if len(sys.argv) < 3 or len(sys.argv) % 2 == 0:
        sys.exit(__doc__)
    main(*sys.argv[1:])
