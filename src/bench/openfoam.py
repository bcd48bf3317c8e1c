"""Solves an image's pores with OpenFOAM's simpleFoam, on a mesh of one cell for each voxel.

The flow is along x, between fixed pressures and with sealed sides. Arrays are indexed [z, y, x].
"""
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage

# Slow enough for inertia to play no part.
GRADIENT = 1e-4
TOLERANCE = 1e-3
READ_EVERY = 2


class Solve(NamedTuple):
    """The final k in voxel², the solver's effort until k stays within the tolerance of it, and all ranks' memory."""
    k: float
    iterations: int
    seconds: float
    gigabytes: float


def spanning(pores):
    labels, _ = ndimage.label(pores)
    return np.isin(labels, np.setdiff1d(np.intersect1d(labels[..., 0], labels[..., -1]), 0))


def faces_across(cells, axis):
    """For each face normal to an array axis that touches a pore: the cells before and after, and its four vertices."""
    padded = np.pad(cells, [(1, 1) if a == axis else (0, 0) for a in range(3)], constant_values=-1)
    before, after = np.delete(padded, -1, axis), np.delete(padded, 0, axis)
    where = np.nonzero((before >= 0) | (after >= 0))
    vertices = np.array(cells.shape) + 1
    strides = [vertices[1] * vertices[2], vertices[2], 1]
    # The array's axes are z, y, x, so this order turns anticlockwise about the axis.
    first, second = strides[(axis + 2) % 3], strides[(axis + 1) % 3]
    corners = np.ravel_multi_index(where, vertices)[:, None] + [0, first, first + second, second]
    return before[where], after[where], corners, where[axis]


def mesh_files(pores):
    cells = np.where(pores, np.cumsum(pores).reshape(pores.shape) - 1, -1)
    groups = {"inner": [], "inlet": [], "outlet": [], "walls": []}
    for axis in range(3):
        before, after, corners, layer = faces_across(cells, axis)
        on_x = axis == 2
        kind = np.select([(before >= 0) & (after >= 0), on_x & (layer == 0), on_x & (layer == pores.shape[2])], [0, 1, 2], 3)
        owner = np.where(before >= 0, before, after)
        rows = np.column_stack([owner, after, np.where((before >= 0)[:, None], corners, corners[:, ::-1])])
        for number, group in enumerate(groups.values()):
            group.append(rows[kind == number])
    inner, *outer = (np.concatenate(group) for group in groups.values())
    inner = inner[np.lexsort((inner[:, 1], inner[:, 0]))]
    faces = np.concatenate([inner, *outer])
    vertices, corners = np.unique(faces[:, 2:], return_inverse=True)
    points = np.column_stack(np.unravel_index(vertices, np.array(pores.shape) + 1)[::-1])

    def listed(rows, form):
        return f"{len(rows)}\n(\n" + (form + "\n") * len(rows) % tuple(rows.ravel().tolist()) + ")"

    starts = np.cumsum([len(inner), *map(len, outer)])
    patches = (f"{name} {{ type {kind}; startFace {start}; nFaces {len(rows)}; }}"
               for name, kind, start, rows in zip(list(groups)[1:], ["patch", "patch", "wall"], starts, outer))
    return {"points": ("vectorField", listed(points, "(%d %d %d)")),
            "faces": ("faceList", listed(corners.reshape(-1, 4), "4(%d %d %d %d)")),
            "owner": ("labelList", listed(faces[:, 0], "%d")),
            "neighbour": ("labelList", listed(inner[:, 1], "%d")),
            "boundary": ("polyBoundaryMesh", "3\n(\n" + "\n".join(patches) + "\n)")}


def case_files(pores, iterations, ranks, relaxation):
    files = {f"constant/polyMesh/{name}": content for name, content in mesh_files(pores).items()}
    files["0/U"] = "volVectorField", """dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);
        boundaryField { "(in|out)let" { type zeroGradient; } walls { type noSlip; } }"""
    files["0/p"] = "volScalarField", f"""dimensions [0 2 -2 0 0 0 0]; internalField uniform 0;
        boundaryField {{ inlet {{ type fixedValue; value uniform {GRADIENT * pores.shape[2]}; }}
                         outlet {{ type fixedValue; value uniform 0; }} walls {{ type zeroGradient; }} }}"""
    settings = {
        "constant/transportProperties": "transportModel Newtonian; nu 1;",
        "constant/turbulenceProperties": "simulationType laminar;",
        "system/controlDict": f"""startFrom startTime; startTime 0; deltaT 1; stopAt endTime; endTime {iterations};
            writeControl timeStep; writeInterval {READ_EVERY}; writeFormat binary;""",
        "system/decomposeParDict": f"method simple; numberOfSubdomains {ranks}; coeffs {{ n ({ranks} 1 1); }}",
        "system/fvSchemes": """ddtSchemes { default steadyState; } interpolationSchemes { default linear; }
            gradSchemes { default Gauss linear; } divSchemes { default Gauss linear; }
            snGradSchemes { default orthogonal; } laplacianSchemes { default Gauss linear orthogonal; }""",
        "system/fvSolution": f"""SIMPLE {{ consistent yes; }} relaxationFactors {{ equations {{ U {relaxation}; }} }}
            solvers {{ p {{ solver GAMG; smoother GaussSeidel; relTol 0.05; tolerance 1e-9;
                            nFinestSweeps 1; nPostSweeps 1; maxPostSweeps 2; }}
                       U {{ solver smoothSolver; smoother symGaussSeidel; relTol 0.3; tolerance 1e-9; }} }}"""}
    return files | {name: ("dictionary", text) for name, text in settings.items()}


def flow_in(file):
    """The sum of the velocity along x over the cells of a binary field."""
    _, _, rest = file.read_bytes().partition(b"List<vector>")
    count, _, values = rest.partition(b"(")
    return np.frombuffer(values, "<f8", 3 * int(count))[::3].sum()


def solve(pores, iterations=70, relaxation=0.9):
    ranks = len(os.sched_getaffinity(0))
    environment = {"WM_PROJECT_DIR": "/usr/share/openfoam", "OMPI_ALLOW_RUN_AS_ROOT": "1",
                   "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1", "OMPI_MCA_btl": "self,vader",
                   "OMPI_MCA_oob_tcp_if_include": "lo", **os.environ}
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder)
        for name, (kind, text) in case_files(spanning(pores), iterations, ranks, relaxation).items():
            (case / name).parent.mkdir(parents=True, exist_ok=True)
            (case / name).write_text(f"FoamFile {{ version 2.0; format ascii; class {kind}; object {Path(name).name}; }}\n{text}\n")
        subprocess.run(["decomposePar"], cwd=case, env=environment, check=True, stdout=subprocess.DEVNULL)
        log = subprocess.run(["mpirun", "--oversubscribe", "-np", str(ranks), "/usr/bin/time", "-a", "-o", "peaks", "-f", "%M",
                              "simpleFoam", "-parallel"], cwd=case, env=environment, check=True, text=True,
                             stdout=subprocess.PIPE).stdout
        steps = range(READ_EVERY, iterations + 1, READ_EVERY)
        k = [sum(map(flow_in, case.glob(f"processor*/{step}/U"))) / pores.size / GRADIENT for step in steps]
        kilobytes = sum(map(int, (case / "peaks").read_text().split()))
    settled = READ_EVERY + max((step for step, value in zip(steps, k) if abs(value / k[-1] - 1) > TOLERANCE), default=0)
    if settled > 0.8 * iterations:
        raise SystemExit(f"OpenFOAM had not settled well before its last iteration, the {iterations}th. Allow more.")
    seconds = float(re.findall(r"ExecutionTime = (\S+)", log)[settled - 1])
    return Solve(k[-1], settled, seconds, kilobytes * 1024 / 1e9)
