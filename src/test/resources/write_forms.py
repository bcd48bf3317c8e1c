"""Writes one small mask in every form that Permea reads, with other people's writers.

Usage: write_forms.py FOLDER. The folder "good" gets the 3D mask, "flat" one slice of it, and "bad" what must be rejected.
"""
import gzip
import os
import shutil
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path

import numpy as np
import tifffile
from PIL import Image

z, y, x = np.indices((12, 20, 37))
SOLID = np.sin(x / 3 + z / 5) * np.cos(y / 3 + z / 4) + np.sin(y / 2.5 + x / 17) > -0.3
MASK = SOLID.astype("u1") * 255
RGB = np.stack([MASK] * 3, -1)


def tiffs():
    tifffile.imwrite("plain.tif", MASK)
    for name, array in {"0-1": SOLID.astype("u1"), "1-2": SOLID.astype("u1") + 1, "bit": SOLID, "16": SOLID * np.uint16(65535),
                        "signed": SOLID * np.int16(300) - 200, "32": SOLID * np.uint32(4e9), "float": SOLID.astype("f4"),
                        "double": SOLID * 0.1}.items():
        tifffile.imwrite(f"values-{name}.tif", array, photometric="minisblack")
    tifffile.imwrite("big-endian.tif", SOLID * np.uint16(255) + 1, byteorder=">")
    tifffile.imwrite("big.tif", MASK, bigtiff=True, compression="zlib")
    tifffile.imwrite("tiled.tif", MASK, tile=(16, 16))
    tifffile.imwrite("inverted.tif", MASK, photometric="miniswhite")
    tifffile.imwrite("palette.tif", SOLID.astype("u1"), colormap=np.random.default_rng(1).integers(0, 65535, (3, 256), "u2"))
    tifffile.imwrite("rgb.tif", RGB)
    tifffile.imwrite("rgb-planes.tif", np.stack([MASK] * 3, 1), photometric="rgb", planarconfig="separate")
    tifffile.imwrite("rgba.tif", np.stack([MASK] * 4, -1))
    tifffile.imwrite("black-and-red.tif", RGB * np.uint8([1, 0, 0]))
    tifffile.imwrite("one-directory.tif", MASK, imagej=True, truncate=True, metadata={"axes": "ZYX"})
    tifffile.imwrite("frames.tif", MASK, imagej=True, metadata={"axes": "TYX"})
    tifffile.imwrite("3um é [1].tif", MASK, imagej=True, resolution=(1 / 3, 1 / 3), metadata={"axes": "ZYX", "unit": "\\u00B5m", "spacing": 3})
    tifffile.imwrite("3um.ome.tif", MASK, metadata={"axes": "ZYX", "PhysicalSizeX": 3, "PhysicalSizeY": 3, "PhysicalSizeZ": 3000,
                                                    "PhysicalSizeZUnit": "nm"})
    for name, source, options in [
            ("lzw", "plain", "-c lzw -r 7"), ("packbits", "plain", "-c packbits"), ("deflate", "plain", "-c zip:2"),
            ("lzw-16", "big-endian", "-B -c lzw:2 -t -w 16 -l 16"), ("lzw-rgb", "rgb", "-c lzw:2"),
            ("float-predictor", "values-float", "-c zip:3"), ("fax3", "values-bit", "-c g3"), ("fax3-2d", "values-bit", "-c g3:2d:fill"),
            ("fax4", "values-bit", "-c g4 -f lsb2msb -r 8"), ("fax4-big-tiled", "values-bit", "-8 -c g4 -t -w 16 -l 16")]:
        subprocess.run(["tiffcp", *options.split(), f"{source}.tif", f"{name}.tif"], check=True)


def slices(folder, ending, picture=Image.fromarray):
    os.mkdir(folder)
    for number, plane in enumerate(MASK, 1):
        picture(plane).save(f"{folder}/scan3_{number}.{ending}")
    return Path(folder)


def own_palette(plane):
    """Every other slice numbers white first."""
    flipped = bool(plane.sum() // 255 % 2)
    image = Image.fromarray(((plane > 0) != flipped).astype("u1"), "P")
    image.putpalette([255 * flipped] * 3 + [255 * (not flipped)] * 3)
    return image


def series():
    for ending in "tif", "png", "bmp", "gif", "pgm":
        folder = slices(f"{ending} slices", ending)
        for stray in "notes.txt", "Thumbs.db", f"._scan3_1.{ending}":
            (folder / stray).write_text("stray")
    Image.new("L", (5, 5)).save("png slices/preview.png")
    slices("own palettes", "png", own_palette)
    shutil.make_archive("slices", "zip", ".", "png slices")
    with zipfile.ZipFile("one.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write("plain.tif")


def arrays():
    words = (SOLID * 300 + 2).astype(">u2").tobytes()
    Path("rock_37x20x12.raw").write_bytes(MASK.tobytes())
    Path("s2_37_20_12_8bit.raw.gz").write_bytes(gzip.compress(MASK.tobytes()))
    Path("37x20x12_uint16be.raw").write_bytes(words)
    Path("fractions 37x20x12.raw").write_bytes(SOLID.astype("<f4").tobytes())
    meta = "ObjectType = Image\r\nNDims = 3\r\nDimSize = 37 20 12\r\nElementType = {}\r\n"
    Path("meta.mhd").write_text("\ufeff" + meta.format("MET_USHORT") + "ElementByteOrderMSB = True\nElementDataFile = meta é.bytes\n", "utf8")
    Path("meta é.bytes").write_bytes(words)
    Path("meta.mha").write_bytes((meta.format("MET_UCHAR") + "CompressedData = True\nElementDataFile = LOCAL\n").encode() + zlib.compress(MASK))
    nrrd = "NRRD0004\n# A comment: none\ndimension: 3\nsizes: 37 20 12\n"
    Path("3um.nrrd").write_bytes((nrrd + 'type: uint8\nencoding: gzip\nspace directions: (3,0,0) (0,-3,0) (0,0,3)\n'
                                  'space units: "microns" "µm" "um"\n\n').encode() + gzip.compress(MASK.tobytes()))
    Path("detached.nhdr").write_text(nrrd + "type: unsigned short\nendian: big\nencoding: raw\ndata file: meta é.bytes\n", "utf8")
    for name, array in {"bool": SOLID, "long": SOLID.astype(int), "big": SOLID.astype(">f4"), "fortran": np.asfortranarray(SOLID.astype(">i2") + 255)}.items():
        np.save(name, array)


def flat():
    plane = MASK[5]
    grey = Image.fromarray(plane)
    for ending in "tif", "bmp", "gif", "pgm":
        grey.save(f"plain.{ending}")
    for mode in "1", "L", "LA", "P", "RGB", "RGBA":
        grey.convert(mode).save(f"mode-{mode}.png")
    for mode in "1", "RGB":
        grey.convert(mode).save(f"mode-{mode}.bmp")
    Image.fromarray(plane.astype("u2") * 257).save("16.png")
    grey.convert("1").save("fax.tif", compression="group4")
    grey.save("lossy.jpg", quality=90)
    Path("text.pgm").write_text("P2\n# A comment\n37 20\n255\n" + " ".join(map(str, plane.ravel())))
    Path("37x20.raw").write_bytes(plane.tobytes())
    np.save("fortran", np.asfortranarray(plane))


def bad():
    (slices("gap", "png") / "scan3_7.png").unlink()
    Image.new("L", (37, 19)).save(slices("sizes", "tif") / "scan3_10.tif")
    (slices("emptied", "bmp") / "scan3_4.bmp").write_bytes(b"")
    for name in os.listdir(slices("two series", "png")):
        shutil.copy(f"two series/{name}", f"two series/mask_{name}")
    tifffile.imwrite("grey.tif", (x * 7).astype("u1"))
    tifffile.imwrite("bright.tif", (np.where(SOLID, 20, 200) + x).astype("u1"))
    tifffile.imwrite("red and blue.tif", np.where(RGB > 0, np.uint8([255, 0, 0]), np.uint8([0, 0, 255])))
    tifffile.imwrite("4d.tif", np.stack([MASK] * 2))
    Image.fromarray(np.stack([MASK[5] * 0] * 3 + [MASK[5]], -1)).save("alpha.png")
    Path("nameless.raw").write_bytes(MASK.tobytes())
    Path("short_37x20x12.raw").write_bytes(MASK.tobytes()[:-740])
    Path("lost.mhd").write_text("DimSize = 37 20 12\nElementType = MET_UCHAR\nElementDataFile = lost.raw\n")
    Path("vast.mha").write_text("DimSize = 900000 900000 900000\nElementType = MET_UCHAR\nElementDataFile = LOCAL\n")
    Path("vast.nrrd").write_text("NRRD0004\nsizes: 20000 20000 20000\ntype: uint8\nencoding: raw\n\n")
    Image.fromarray(MASK[5]).save("vast.bmp")
    header = bytearray(Path("vast.bmp").read_bytes())
    header[18:26] = np.array([30000, 30000], "<i4").tobytes()
    Path("vast.bmp").write_bytes(header)
    Image.fromarray(MASK[5]).save("vast.tif", compression="tiff_lzw")
    for tag in "256", "257", "278":
        subprocess.run(["tiffset", "-s", tag, "30000", "vast.tif"], check=True, stderr=subprocess.DEVNULL)


for name, writers in {"good": [tiffs, series, arrays], "flat": [flat], "bad": [bad]}.items():
    Path(sys.argv[1], name).mkdir()
    os.chdir(Path(sys.argv[1], name))
    for write in writers:
        write()
