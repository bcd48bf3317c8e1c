// From a thin section with a scale bar to its permeability: the tutorial of docs/micrographs.md.
run("Open Sample...", "name=thin-section");
section = getImageID();
// The dye is found, and the scale bar is measured and left out. Only its label must be typed.
run("Estimate From Section...", "scale_bar=500um");
report("by the dye");

// The same, taught by one stroke on a pore and one across clear and stained grains.
selectImage(section);
stroke("pore", 757, 130, 781, 130);
stroke("grain", 250, 121, 330, 121);
run("Estimate From Section...", "scale_bar=500um show=none");
report("by strokes");

function stroke(name, x1, y1, x2, y2) {
    makeLine(x1, y1, x2, y2);
    Roi.setName(name);
    Overlay.addSelection;
    run("Select None");
}

function report(how) {
    row = nResults - 1;
    print(how + ": porosity " + d2s(getResult("porosity", row), 3) + ", k " + round(getResult("k_md", row)) + " mD");
}
