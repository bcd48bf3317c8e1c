package org.permea.io.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that may hold a sample and are not read, so that an error can name them. */
enum UnsupportedFormat {
    DICOM("DICOM", "dcm|dicom|ima", ".{128}DICM"),
    MATLAB("MATLAB", "mat", "MATLAB \\d\\.\\d MAT-file"),
    NETCDF("NetCDF", "nc|cdf", "CDF[\\x01\\x02\\x05]"),
    HDF5("HDF5", "h5|hdf5?|he5|ims|nxs|dream3d", "\\x89HDF\\r\\n"),
    AVIZO("Avizo/Amira", "am|amiramesh", "# (AmiraMesh|Avizo)"),
    NIFTI("NIfTI", "nii", ".{344}n[+i]1\\x00|.{4}n[+i]2\\x00\\r\\n"),
    MRC("MRC", "mrcs?|rec|map", ".{208}MAP [\\x11\\x44]"),
    VTK("VTK", "vti|vtk|vtr|vts", "# vtk DataFile|.{0,200}<VTKFile"),
    VOLUME_GRAPHICS("Volume Graphics", "vgi|vgl", "\\{volume1}"),
    XRADIA("Zeiss Xradia", "txm|txrm|xrm", ""),
    SCANCO("Scanco", "isq|aim", "CTDATA-HEADER_V1"),
    GEODICT("GeoDict", "gdt|gad|leS", ""),
    ZARR("Zarr or N5", "zarr|n5", ""),
    MICROSCOPE("CZI, LIF, ND2 or other microscope", "czi|lif|nd2|oi[bfr]|dm[34]|ser|emd|vsi", "ZISRAWFILE"),
    JPEG_2000("JPEG 2000", "jp2|j2k|jpx", ".{4}jP  \\r\\n"),
    WEBP("WebP", "webp", "RIFF.{4}WEBP"),
    VIDEO("AVI or other video", "avi|mp4|mov", "RIFF.{4}AVI "),
    NETPBM("PBM or PPM", "p[bpn]m", "P[1346]\\s+(#|\\d+\\s+\\d+\\s)"),
    NUMPY_ARCHIVE("NumPy archive", "npz", ""),
    TAR("tar", "tar|tgz", ".{257}ustar"),
    COMPRESSED("7z, RAR, bzip2, xz or Zstandard", "7z|rar|bz2|xz|zst", "7z\\xbc\\xaf|Rar!\\x1a|BZh\\d1AY|\\xfd7zXZ"),
    MESH("mesh", "msh|stl", "\\$MeshFormat");

    /** Every signature lies within this many of a file's first bytes. */
    static final int SIGNATURE_BYTES = 512;

    private final String label;
    private final Pattern name;
    private final Optional<Pattern> signature;

    UnsupportedFormat(String label, String extensions, String signature) {
        this.label = label;
        this.name = Pattern.compile("(?is).*\\.(" + extensions + ")(\\.gz)?");
        this.signature = Optional.of(signature)
                .filter(given -> !given.isEmpty())
                .map(given -> Pattern.compile(given, Pattern.DOTALL));
    }

    static Optional<UnsupportedFormat> byName(String name) {
        return Arrays.stream(values())
                .filter(format -> format.name.matcher(name).matches())
                .findFirst();
    }

    /** @param start the first bytes, as one character each */
    static Optional<UnsupportedFormat> bySignature(String start) {
        return Arrays.stream(values())
                .filter(format -> format.signature
                        .filter(pattern -> pattern.matcher(start).lookingAt())
                        .isPresent())
                .findFirst();
    }

    /** To follow "Cannot read FILE:". */
    String reason() {
        return switch (this) {
            case MESH -> "it is a mesh, and not an image; Solve Mesh reads Gmsh files";
            case TAR, COMPRESSED, NUMPY_ARCHIVE -> "it is in the " + label + " format, which is not read; unpack it";
            default -> "it is in the " + label + " format, which is not read";
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
