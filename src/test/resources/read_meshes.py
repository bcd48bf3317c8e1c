"""Reads saved meshes and a saved flow with meshio, checks that they agree, and prints what it finds as JSON.

It also writes the Gmsh file again in each of Gmsh's other forms, as NAME-2.2-binary.msh and so on.
"""
import collections
import json
import math
import sys

import meshio
import numpy as np

name = sys.argv[1]
gmsh, vtu = meshio.read(name + ".msh", "gmsh"), meshio.read(name + ".vtu")
kind, cells = vtu.cells[0].type, vtu.cells[0].data
dimension = 3 if kind in ("tetra", "hexahedron") else 2


def volumes(points, corners):
    """Of simplices, and of boxes with parallel edges, from the edges at the first corner."""
    ends = {"triangle": [1, 2], "tetra": [1, 2, 3], "quad": [1, 3], "hexahedron": [1, 3, 4]}[kind]
    edges = (points[corners[:, ends]] - points[corners[:, :1]])[..., :dimension]
    return np.linalg.det(edges) / (math.factorial(dimension) if corners.shape[1] == dimension + 1 else 1)


np.testing.assert_array_equal(gmsh.points, vtu.points)
assert sorted(map(tuple, gmsh.cells_dict[kind])) == sorted(map(tuple, cells))
assert volumes(vtu.points, cells).min() > 0
found = {"vertices": len(vtu.points), "cells": len(cells), "volume": volumes(vtu.points, cells).sum(),
         "low": list(vtu.points.min(axis=0)), "min_angle": float(vtu.cell_data["min_angle_degrees"][0].min()),
         "groups": {group: sum(len(members) for members in gmsh.cell_sets[group]) for group in gmsh.field_data}}

if dimension == 3:
    # The groups of the boundary close the surface, and enclose the cells' volume.
    faces = next(data for face, data in gmsh.cells_dict.items() if face != kind)
    edges = collections.Counter((a, b) for face in faces for a, b in zip(face, np.roll(face, 1)))
    assert all(edges[b, a] == count for (a, b), count in edges.items())
    fan = np.concatenate([faces[:, [0, i, i + 1]] for i in range(1, faces.shape[1] - 1)])
    np.testing.assert_allclose(np.linalg.det(gmsh.points[fan]).sum() / 6, found["volume"], rtol=1e-9)
    stl = meshio.read(name + ".stl")
    found["triangles"] = len(stl.cells[0].data)
    assert set(map(tuple, stl.points)) == set(map(tuple, vtu.points[vtu.point_data["boundary"] == 4].astype("f4")))

flow = meshio.read(sys.argv[2])
sizes = volumes(flow.points, flow.cells[0].data)
found["flow"] = float(sizes @ flow.cell_data["mean_velocity"][0][:, 1])
found["flow_at_vertices"] = float(sizes @ flow.point_data["velocity"][flow.cells[0].data, 1].mean(axis=1))
found["inlet_pressure"] = float(np.median(flow.point_data["pressure"][flow.points[:, 1] == flow.points[:, 1].min()]))
print(json.dumps(found))

for binary in (False, True):
    meshio.gmsh.write(f"{name}-2.2-{'binary' if binary else 'text'}.msh", gmsh, "2.2", binary)
# meshio lists an entity only if some node belongs to it.
for block, tags in zip(gmsh.cells, gmsh.cell_data["gmsh:geometrical"]):
    gmsh.point_data["gmsh:dim_tags"][block.data[len(block.data) // 2, 0]] = block.dim, tags[0]
meshio.gmsh.write(name + "-4.1-binary.msh", gmsh, "4.1", True)
