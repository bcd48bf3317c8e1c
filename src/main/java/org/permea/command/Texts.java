package org.permea.command;

/** The descriptions of options that commands of different families have. An annotation cannot be shared whole. */
final class Texts {
    static final String VOXEL_SIZE = "The voxel's edges, with a unit: 2.5um or 2.5,2.5,5um.";
    static final String CROP = "A box, counted from 0: X,Y,Z,NX,NY,NZ, or in 2D X,Y,NX,NY.";
    static final String PORE = "Stored pixel values that are pore: 0, 1,2, 0-90 or none. Lookup tables play no part.";
    static final String THRESHOLD =
            "Segments a grey image: a number, or an ImageJ method such as otsu. At or below it is pore.";
    static final String BRIGHT_PORES = "Above the threshold is pore.";
    static final String PHASES = "Labels and their permeabilities in m2: 128:1e-15,200:3e-17.";
    static final String WALLS =
            "Whether the grains are smooth bodies that the voxels depict, or the voxel cubes themselves.";
    static final String CELLS = "Of a mesh: triangles or tetrahedra (simplices), or the plain voxels (boxes).";
    static final String MESH_SIZE = "The edge of a mesh's cells in narrow pores, in voxels or with a unit. In wide"
            + " pores they are larger in proportion.";
    static final String THREADS = "The number of threads. It does not change the result.";
    static final String VARIANT = "cip: switch, s1, s2, blended, gradient-jump. douglas-wang: continuous,"
            + " discontinuous, coarse. pspg, gls: continuous, discontinuous. pspg-absolute: free, zero-on-boundary."
            + " lps: patches, two-level, bubbles, scott-zhang.";

    private Texts() {}
}
