#!/usr/bin/python3
"""Times one scan along x with no error bar: on all threads, on one, and by another build. Ratios are medians of paired runs."""
import argparse
import math
import os
import statistics
import subprocess
import tempfile
from pathlib import Path

import launcher


def describe(title, runs):
    voxels = math.prod(runs[0].result["size"]) * runs[0].result["porosity"]
    along = runs[0].result["axes"]["x"]
    seconds = statistics.median(run.seconds for run in runs)
    gigabytes = statistics.median(run.gigabytes for run in runs)
    print(f"{title}: k = {along['k_voxel2']:.5g} in {along['iterations']} iterations, {seconds:.1f} s and {gigabytes:.2f} GB; for each"
          f" of {voxels / 1e6:.1f} million pore voxels {1e6 * seconds / voxels:.2f} us and {1e9 * gigabytes / voxels:.0f} bytes")


def compare(words, given):
    ours = [*words, "--error-bar", "none"]
    rivals = {}
    if given.one_thread:
        rivals["one thread"] = lambda: launcher.permea(*ours, "--threads", 1)
    if given.against:
        # Release 0.1.0 has no error bar, and no such option.
        rivals["the other build"] = lambda: launcher.permea(*words, build=given.against)
    rounds = [(launcher.permea(*ours), *(run() for run in rivals.values())) for _ in range(given.pairs)]
    describe("all threads", [runs[0] for runs in rounds])
    for place, title in enumerate(rivals, 1):
        describe(title, [runs[place] for runs in rounds])
        ratios = [runs[place].seconds / runs[0].seconds for runs in rounds]
        print(f"  which is {statistics.median(ratios):.2f} times as long ({', '.join(f'{ratio:.2f}' for ratio in ratios)})")


def main():
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options, such as --phases, go to Permea.")
    parser.add_argument("image", help="a file, or SIDE:POROSITY for a generated pack of spheres")
    parser.add_argument("--pairs", type=int, default=3)
    parser.add_argument("--one-thread", action="store_true")
    parser.add_argument("--against", help="the launcher or the jar of release 0.1.0")
    given, options = parser.parse_known_args()
    os.environ.setdefault("PERMEA_JAVA_OPTS", "")
    with tempfile.TemporaryDirectory() as folder:
        image = Path(given.image)
        if not image.exists():
            side, porosity = given.image.split(":")
            image = Path(folder, "pack.tif")
            subprocess.run([launcher.LAUNCHER, "generate", "--size", ",".join([side] * 3), "--porosity", porosity, "--radius", "14",
                            "--out", image], check=True)
        compare(["permeability", image, "--axis", "x", *options], given)


if __name__ == "__main__":
    main()
