#!/usr/bin/python3
"""Times an image along x as it is, and with all of its solid made microporous, in a heap of 3.5 GB.

Usage: microporous.py IMAGE.tif LABEL:K

LABEL is the solid's value, and K its permeability in m2. The image must be calibrated.
"""
import sys

from launcher import permea


def main(image, phases):
    plain = None
    for name, options in ("solid", []), ("microporous", ["--phases", phases]):
        run = permea("permeability", image, "--axis", "x", *options)
        along = run.result["axes"]["x"]
        plain = plain or run.seconds
        print(f"{name:12} k = {along['k_md']:.5g} mD  {along['iterations']} iterations  {run.seconds:.1f} s"
              f"  ratio {run.seconds / plain:.1f}  {run.gigabytes:.1f} GB resident")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
