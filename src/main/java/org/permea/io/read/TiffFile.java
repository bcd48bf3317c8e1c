package org.permea.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A TIFF or BigTIFF stack. The decoders of ImageJ and of ImageIO fill in with zeros what they cannot read, which would
 * be pore, and ImageIO's change stored values to suit a lookup table.
 */
final class TiffFile {
    private TiffFile() {}

    /** Takes whether it is one slice of a series, whose description may still be that of the whole. */
    static Stored open(Bytes bytes, boolean slice) throws IOException {
        TiffDirectory directory = TiffDirectory.first(bytes);
        // A page of reduced resolution is a thumbnail.
        List<TiffPage> pages = directory
                .<Optional<TiffPage>>mapChain(each -> each != directory && each.whole(254, 0) % 2 == 1
                        ? Optional.empty()
                        : Optional.of(new TiffPage(bytes, each)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        TiffPage first = pages.get(0);
        for (int k = 1; k < pages.size(); k++) {
            TiffPage page = pages.get(k);
            if (!page.shape().equals(first.shape()) || !page.samples().isLike(first.samples())) {
                throw new IOException("its pages differ in size or type: page " + (k + 1) + " is " + page.shape()
                        + ", and the first " + first.shape());
            }
        }
        TiffDescription description = TiffDescription.of(directory, first);
        Arrangement arrangement =
                description.arrangement().filter(stated -> !slice).orElse(Arrangement.of(pages.size()));
        Limits.shape(first.shape().nx(), first.shape().ny(), arrangement.planes());
        // A stack of over 4 GB is one block of pixels, which the first directory alone describes.
        long apart = pages.size() == 1 && arrangement.planes() > 1 ? first.plainLength() : 0;
        long held = apart > 0 ? Math.min(arrangement.planes(), (bytes.size() - first.offset()) / apart) : pages.size();
        if (held != arrangement.planes()) {
            throw new IOException("its description says that it has " + arrangement.planes() + " planes, and it holds "
                    + held + ": it is cut short, or is one of several files or series");
        }
        Planes planes = (plane, fromRow, toRow, into) -> {
            pages.get(apart > 0 ? 0 : plane).read(plane * apart, fromRow, toRow, into);
            for (int i = 0;
                    description.offset() != 0
                            && i < (toRow - fromRow) * first.shape().nx();
                    i++) {
                into[i] += description.offset();
            }
        };
        return new Stored(
                first.shape().nx(),
                first.shape().ny(),
                arrangement,
                planes,
                look(directory, first.samples()),
                description.spacing(),
                List.of(),
                List.of(),
                ImageJTags.metadata(directory, first.samples()));
    }

    private static Look look(TiffDirectory page, TiffSamples samples) throws IOException {
        long[] map = page.wholes(320);
        int size = map.length / 3;
        if (size >= 2 && samples.bits() <= Byte.SIZE && page.whole(262, 1) == 3) {
            return Look.ofPalette(IntStream.range(0, size)
                    .map(k -> (int) (map[k] >> 8 << 16 | map[size + k] >> 8 << 8 | map[2 * size + k] >> 8))
                    .toArray());
        }
        return samples.colours() == 3 && samples.type() == NumberType.UINT8 ? Look.RGB : Look.GREY;
    }
}
