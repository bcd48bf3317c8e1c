"""Reads saved fields with VTK and tifffile, checks that the two agree, and prints the grid and the mean y velocity."""
import sys

import numpy as np
import tifffile
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

name = sys.argv[1]
reader = vtkXMLImageDataReader()
reader.SetFileName(name + ".vti")
reader.Update()
grid = reader.GetOutput()
velocity, speed, pressure = (
    vtk_to_numpy(grid.GetCellData().GetArray(array)) for array in ("velocity", "velocity_magnitude", "pressure"))

shear = vtk_to_numpy(grid.GetCellData().GetArray("wall_shear_stress"))
fields = {"velocity-magnitude": speed, "pressure": pressure, "wall-shear-stress": shear}
fields.update(("velocity-" + axis, velocity[:, i]) for i, axis in enumerate("xyz"))
for field, values in fields.items():
    np.testing.assert_array_equal(tifffile.imread(f"{name}-{field}.tif").ravel(), values)
np.testing.assert_allclose(np.linalg.norm(velocity.astype(float), axis=1), speed, rtol=1e-6)

print(grid.GetDimensions(), grid.GetSpacing(), grid.GetOrigin())
print(velocity[:, 1].mean(dtype=float))
