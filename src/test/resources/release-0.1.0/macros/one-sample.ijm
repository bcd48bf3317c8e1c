// The permeability of the open image along x, with the speed of the flow as a stack.
// With no image open, it makes a sphere pack to work on.
if (nImages == 0)
    run("Generate Sample...", "kind=spheres size=48,48,48 porosity=0.3 radius=6 seed=1 voxel_size=5um");

run("Compute Permeability...", "axis=x show=magnitude");
print("k along x: " + getResult("k_md", nResults - 1) + " mD");
