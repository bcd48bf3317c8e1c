// How the permeability of a fibre mat, across its plane, grows with porosity.
setBatchMode(true);
for (percent = 70; percent <= 90; percent += 10) {
    run("Generate Sample...", "kind=fibres size=32,32,32 radius=2 voxel_size=2um porosity=" + percent / 100);
    run("Compute Permeability...", "axis=z boundary=symmetric show=none");
    close();
    print("porosity " + percent + " %: " + getResult("k_md", nResults - 1) + " mD");
}
