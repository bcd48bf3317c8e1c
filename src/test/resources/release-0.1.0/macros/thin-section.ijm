// Estimates the permeability of a colour thin section with blue epoxy, in millidarcy.
// Run it on sample-data/thin-section.png: it asks for that file, unless it is given as the argument.
file = getArgument();
if (file == "") file = File.openDialog("Choose thin-section.png");
open(file);
// The scale bar of 500 um is 125 pixels long. Select everything but its box.
makeRectangle(620, 552, 165, 38);
run("Make Inverse");
run("Estimate From Section...", "voxel_size=4um show=none");
row = nResults - 1;
print("porosity: " + d2s(getResult("porosity", row), 3));
print("k: " + round(getResult("k_md", row)) + " mD");
print("90 % interval: " + round(getResult("low_md", row)) + " to " + round(getResult("high_md", row)) + " mD");
