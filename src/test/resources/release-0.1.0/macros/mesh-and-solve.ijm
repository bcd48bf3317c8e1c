// Meshes a generated pack of discs, saves the mesh for Gmsh, and solves it and the image by the same method.
setBatchMode(true);
file = getDirectory("temp") + "permea-discs.msh";
run("Generate Sample...", "size=96,96 porosity=0.7 voxel_size=2um");
run("Generate Mesh...", "mesh_size=2 show=none out=[" + file + "]");
print("cells: " + getResult("cells", nResults - 1));
run("Solve Mesh...", "method=taylor-hood mesh=[" + file + "]");
print("saved mesh: " + d2s(getResult("k_md", nResults - 1), 1) + " mD");
run("Compute Permeability...", "axis=x method=taylor-hood mesh_size=2 show=none");
print("image: " + d2s(getResult("k_md", nResults - 1), 1) + " mD");
