// Every TIFF in a folder, along every axis, into one table: permeability.csv in that folder.
// It asks for the folder, unless one is given as the macro's argument.
folder = getArgument();
if (folder == "")
    folder = getDirectory("Folder of segmented images");

setBatchMode(true);
run("Clear Results");
names = getFileList(folder);
Array.sort(names);
for (i = 0; i < names.length; i++) {
    if (matches(toLowerCase(names[i]), ".*\\.tiff?")) {
        open(folder + File.separator + names[i]);
        run("Select None");
        run("Compute Permeability...", "show=none");
        close();
    }
}
saveAs("Results", folder + File.separator + "permeability.csv");
