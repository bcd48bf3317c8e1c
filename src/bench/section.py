#!/usr/bin/python3
"""Times the estimate from a generated section of 2000 x 2000 pixels, beside the three-axis solve of a 3D image.

Usage: section.py IMAGE.tif
"""
import sys
import tempfile
from pathlib import Path

import launcher


def main(image):
    solve = launcher.permea("permeability", image).seconds
    print(f"three axes {solve:5.1f} s")
    with tempfile.TemporaryDirectory() as folder:
        section = Path(folder, "section.tif")
        for porosity, radius in (0.1, 10), (0.2, 6), (0.4, 6), (0.2, 40):
            launcher.permea("generate", "--size", "2000,2000", "--porosity", porosity, "--radius", radius, "--out", section)
            seconds = launcher.permea("section", section).seconds
            print(f"porosity {porosity}, radius {radius}: {seconds:5.1f} s, {seconds / solve:.2f} of that")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
