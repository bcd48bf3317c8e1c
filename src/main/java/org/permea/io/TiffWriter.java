package org.permea.io;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import java.nio.file.Path;
import org.permea.core.Progress;
import org.permea.image.Picture;

/** Saves a picture as a calibrated TIFF stack in ImageJ's layout, with its Info text. */
public final class TiffWriter {
    private TiffWriter() {}

    public static void write(Picture picture, Path file, Progress progress) {
        ImagePlus image = PictureImagePlus.of(picture, progress);
        FileInfo info = image.getFileInfo();
        // FileSaver itself would show a failure in a dialog and carry on.
        info.description = new FileSaver(image).getDescriptionString();
        info.info = image.getInfoProperty();
        WholeFiles.write(file, new TiffEncoder(info)::write);
    }
}
