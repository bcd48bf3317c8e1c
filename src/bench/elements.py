#!/usr/bin/python3
"""Benchmarks the finite element methods through the launcher, and prints Markdown tables.

Usage: elements.py scale|cost

scale  P1/P1 with a million unknowns in a heap of 3.5 GB, beside the same problem at a quarter of that size.
cost   each method's errors and time with about 50 000 unknowns, on a perturbed mesh.
"""
import sys

from launcher import permea

# Case, method with any variant, and the divisions of a first solve that warms Java up, of a quarter of a million unknowns and of a million.
SCALE = [("stokes", "cip", "200,288,577"), ("stokes", "pspg", "200,288,577"), ("darcy", "cip s1", "200,288,577"),
         ("stokes-3d", "cip", "28,39,62"), ("stokes-3d", "pspg", "28,39,62"), ("darcy-3d", "cip s1", "28,39,62")]

# Method, variant, order and divisions. The first of each case is the one that times are compared with.
COST = {
    "vortex": [
        ("pspg", "", 1, 128), ("cip", "", 1, 128), ("brezzi-pitkaranta", "", 1, 128),
        ("pressure-projection", "", 1, 128), ("lps", "patches", 1, 128), ("mini", "", 1, 128),
        ("douglas-wang", "discontinuous", 1, 111),
        ("pspg", "", 2, 64), ("douglas-wang", "", 2, 64), ("gls", "", 2, 64), ("pspg-absolute", "", 2, 49),
        ("gradient-projection", "", 2, 49), ("lps", "patches", 2, 64), ("lps", "two-level", 2, 37),
        ("lps", "bubbles", 2, 64), ("lps", "scott-zhang", 2, 64), ("term-by-term", "", 2, 64),
        ("pressure-projection", "", 2, 64), ("cip-local", "", 2, 37), ("taylor-hood", "", 2, 74),
        ("pspg", "", 3, 43), ("lps", "patches", 3, 43), ("taylor-hood", "", 3, 47)],
    "darcy": [
        ("masud-hughes", "", 1, 128), ("cip", "s1", 1, 128), ("dg-darcy", "", 1, 91),
        ("masud-hughes", "", 2, 64), ("dg-darcy", "", 2, 64), ("masud-hughes", "", 3, 43), ("dg-darcy", "", 3, 50)]}


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*names):
    row(*names)
    print("|" + "---|" * len(names))


def scale():
    header("case", "method", "iterations", "time", "time per unknown, over the quarter's", "peak resident memory")
    for case, name, divisions in SCALE:
        method, _, variant = name.partition(" ")
        run = permea("verify", "--case", case, "--method", method,
                     *(["--variant", variant] if variant else []), "--divisions", divisions)
        _, small, large = run.result["levels"]
        ratio = large["seconds"] / large["unknowns"] / (small["seconds"] / small["unknowns"])
        row(f"`{case}`", f"`{method}` {variant}".strip(), large["iterations"], f"{large['seconds']:.0f} s", f"{ratio:.1f}",
            f"{run.gigabytes:.1f} GB")


def cost():
    for case, methods in COST.items():
        header(f"`{case}` by", "order", "u_l2", "p_l2", "entries a row", "iterations", "time")
        unit = None
        for method, variant, order, divisions in methods:
            # The same run four times over, so that the least time is that of compiled code.
            viscosity = ",".join(["1.0" if case == "vortex" else "0.0"] * 4)
            result = permea("verify", "--case", case, "--method", method, *(["--variant", variant] if variant else []),
                            "--order", order, "--divisions", divisions, "--mesh", "perturbed",
                            "--viscosity", viscosity).result
            level = min((run["levels"][0] for run in result["sweep"]), key=lambda each: each["seconds"])
            unit = unit or level["seconds"]
            row(f"`{method}` {variant}".strip(), order, *(f"{level[name]:.1e}".replace("e-0", "e-") for name in ("u_l2", "p_l2")),
                round(level["matrix_entries"] / level["unknowns"]), level["iterations"], f"{level['seconds'] / unit:.1f}")
        print(f"\nA time of 1 is {unit:.2f} s.\n")


if __name__ == "__main__":
    if sys.argv[1:] not in (["scale"], ["cost"]):
        sys.exit(__doc__)
    {"scale": scale, "cost": cost}[sys.argv[1]]()
