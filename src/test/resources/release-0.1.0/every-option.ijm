// Gives every option of every released command, and saves each Results table as ImageJ shows it.
// The argument is a folder with a copy of samples/ and section.tif. The release wrote the tables in tables/.
folder = getArgument() + "/";
setBatchMode(true);
function keep(name) {
    saveAs("Results", folder + name + ".csv");
    run("Clear Results");
}
function to(name) {
    return " out=[" + folder + name + "] report=[" + folder + name + ".html]";
}
// A blank value takes the default.
reading = " channel=1 frame=1 size=[] type=[]";
solver = " tolerance=0.001 max_iterations=500 threads=1";
fluid = " viscosity=0.002 pressure_drop=10";
region = " voxel_size=2um crop=0,0,20,20";
onMesh = " method=pspg variant=continuous order=1 cells=simplices mesh_size=2.5";

run("Generate Sample...", "kind=spheres size=24,24 porosity=0.7 radius=3 seed=1 voxel_size=2um" + to("discs.tif"));
discs = getImageID();
run("Generate Sample...", "kind=slit size=8,8 width=4");
newImage("map", "32-bit black", 24, 24, 1);
run("Add...", "value=0.2");

function onDiscs(command, options, name) {
    selectImage(discs);
    run(command, options);
    keep(name);
}
onDiscs("Compute Permeability...", "pore=0 walls=voxel axis=all boundary=periodic refine=2 show=magnitude overlay=plain"
    + " convergence master=[]" + region + solver + fluid + reading + to("periodic"), "periodic");
onDiscs("Compute Permeability...", "threshold=100 bright_pores phases=[] axis=x depth=5um show=none", "depth");
onDiscs("Compute Permeability...", "phases=255:1e-14 axis=x show=none" + onMesh, "method");
onDiscs("Compute Permeability...", "permeability_map=map unit=mD axis=x show=none", "permeability-map");
onDiscs("Compute Permeability...", "microporosity_map=map law=kozeny-carman:2um axis=x show=none", "microporosity");
onDiscs("Compute Permeability...", "blocks=12 overlap=2 axis=x show=none", "blocks");

selectImage("map");
run("Upscale Permeability Map...", "unit=mD ky_map=map kz_map=[] model=darcy axis=x boundary=sealed refine=1"
    + " method=voxel variant=[] order=[] cells=simplices mesh_size=[] show=none overlay=none convergence"
    + region + solver + fluid + reading + to("upscale"));
keep("upscale");

onDiscs("Analyze Pore Space...", "pore=[] threshold=100 bright_pores show=none" + region + reading + to("analyze"),
    "analyze");
onDiscs("Generate Mesh...", "pore=[] threshold=100 bright_pores phases=[] mesh_size=2 cells=simplices walls=smooth"
    + " axis=x show=none" + region + reading + to("bright.msh"), "mesh");
onDiscs("Generate Mesh...", "phases=255:1e-14 mesh_size=3 show=none" + to("discs.msh"), "mesh-phases");
run("Solve Mesh...", "mesh=[" + folder + "discs.msh] length_unit=[] phases=255:2e-14 axis=x boundary=sealed method=pspg"
    + " variant=continuous order=1" + solver + fluid + to("solve"));
keep("solve");

onDiscs("Representative Volume...", "pore=[] threshold=100 bright_pores edges=10,20 volumes=4 spread=0.2 seed=2"
    + " phases=[] permeability_map=map unit=mD microporosity_map=[] law=[] depth=[] walls=smooth master=[] axis=x"
    + " boundary=sealed refine=1" + region + solver + reading + to("rev"), "rev");

open(folder + "samples/frames.tif");
run("Compute Permeability...", "axis=x show=none");
keep("frames");
run("Analyze Pore Space...", "show=none");
keep("analyze-frames");

open(folder + "section.tif");
run("Estimate From Section...", "pore=[] threshold=100 bright_pores flatten denoise=0 formation_factor=10 seed=2"
    + " threads=1 voxel_size=2um crop=0,0,40,40 show=none" + reading + to("section"));
keep("section");

// The second batch keeps every sample of the first, so its table is made of stored rows.
batch = "folder=[" + folder + "samples] pore=[] threshold=100 bright_pores phases=[] depth=[] walls=smooth master=[]"
    + " voxel_size=2um crop=[] axis=x boundary=sealed refine=1" + onMesh + solver + reading + to("batch");
run("Batch Permeability...", batch);
keep("batch");
run("Batch Permeability...", batch);
keep("batch-resumed");

run("Verify Methods...", "case=stokes method=cip variant=s1 order=1 pressure_order=[] parameter=0.1 jump_parameter=[]"
    + " viscosity=1 sigma=0 convection=convective cells=simplices mesh=perturbed seed=2 divisions=2,4 solver=direct"
    + " threads=1" + to("verify"));
keep("verify");
print("every option ran");
