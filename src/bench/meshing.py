#!/usr/bin/python3
"""Times the meshing of some images, as whole processes: the defaults, one thread, and a larger mesh_size.

The runs take turns, and each ratio is the median of those of the rounds.
"""
import argparse
import statistics
from pathlib import Path

import launcher


def describe(name, runs, defaults):
    mesh = runs[0].result
    ratio = statistics.median(run.seconds / default.seconds for run, default in zip(runs, defaults))
    print(f"  {name:<14}{statistics.median(run.seconds for run in runs):6.1f} s, {ratio:.2f} of the default's;"
          f" {max(run.gigabytes for run in runs):.2f} GB; {mesh['cells']} cells;"
          f" volume {100 * mesh['volume_error']:+.3f} %; minimum angle {mesh['min_angle_degrees']:.1f}")


def solve_in_openfoam(image, pore):
    import against_openfoam
    import openfoam
    return openfoam.solve(against_openfoam.pores_of(image, ["--pore", pore, "--axis", "x"])).seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pairs", nargs="+", metavar="IMAGE PORE", help="each image, and then its pore value")
    parser.add_argument("--against", help="also time another build, by its launcher or its jar")
    parser.add_argument("--size", default="2", help="the larger mesh_size")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--openfoam", action="store_true", help="also time OpenFOAM's solve in the first image")
    given = parser.parse_args()
    if len(given.pairs) % 2:
        parser.error("each image needs its pore value")
    if given.openfoam:
        print(f"OpenFOAM's solve {solve_in_openfoam(*given.pairs[:2]):6.1f} s")
    own = launcher.LAUNCHER
    cases = {"default": (own, []), "one thread": (own, ["--threads", 1]),
             f"mesh_size {given.size}": (own, ["--mesh-size", given.size])}
    if given.against:
        cases["other build"] = (given.against, [])
    for image, pore in zip(given.pairs[::2], given.pairs[1::2]):
        runs = {name: [] for name in cases}
        for _ in range(given.rounds):
            for name, (build, options) in cases.items():
                runs[name].append(launcher.permea("mesh", image, "--pore", pore, *options, build=build))
        print(Path(image).name)
        for name in cases:
            describe(name, runs[name], runs["default"])


if __name__ == "__main__":
    main()
