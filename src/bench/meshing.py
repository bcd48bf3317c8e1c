#!/usr/bin/python3
"""Times the meshing of some images, as whole processes, beside another solver's flow in the first of them.

Usage: meshing.py PEER.py IMAGE.tif PORE [IMAGE.tif PORE ...]

PEER.py is that of against_peer.py, and takes 0 as pore. PORE is each image's pore value.
"""
import sys
from pathlib import Path

import against_peer
import launcher


def main(script, *pairs):
    theirs, _ = against_peer.peer(pairs[0], script)
    print(f"peer's solve {theirs:6.1f} s")
    for image, pore in zip(pairs[::2], pairs[1::2]):
        run = launcher.permea("mesh", image, "--pore", pore)
        mesh = run.result
        print(f"{Path(image).name}: {run.seconds:.1f} s, {run.seconds / theirs:.2f} of that; {run.gigabytes:.1f} GB;"
              f" {mesh['cells']} cells; volume {100 * mesh['volume_error']:+.3f} %;"
              f" least angle {mesh['min_angle_degrees']:.1f}")


if __name__ == "__main__":
    if len(sys.argv) < 4 or len(sys.argv) % 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])
