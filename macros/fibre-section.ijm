// Finds the fibres in a polished section, and prints the permeability across them (x, y) and along them (z).
run("Open Sample...", "name=fibre-section");
first = nResults;
run("Fibre Cross-Section...", "min_gap=0.01 show=none");
print(getResult("fibres", first) + " fibres at a fraction of " + d2s(getResult("fibre_fraction", first), 2));
for (row = first; row < nResults; row++)
    print("k along " + getResultString("axis", row) + ": " + d2s(getResult("k_m2", row), -2) + " m2; with twice the gap, "
        + d2s(getResult("double_gap_ratio", row), 2) + " times that");
