package org.permea.io.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.image.Shape;
import org.permea.io.IoFaults;

/** An OME-TIFF dataset. Its TiffData elements say which page of which file holds each plane. */
final class OmeTiff {
    private final FileEntry file;
    private final TiffPages own;
    private final Map<String, FileEntry> others = new LinkedHashMap<>();
    /** Planes are mostly read in order, so the other file that was used last is kept open. */
    private volatile Optional<OpenFile> last = Optional.empty();

    /** @param file blank for the file that was opened */
    private record Place(String file, int page) {}

    private record OpenFile(String name, TiffPages pages) {}

    private OmeTiff(FileEntry file, TiffPages own) {
        this.file = file;
        this.own = own;
    }

    /** The other files, as far as they exist, of the dataset that a file belongs to. */
    static List<FileEntry> otherFilesOf(FileEntry file) {
        if (!file.hasExtension(ImageOpener.TIFF)) {
            return List.of();
        }
        return ReadTask.attempt(() -> {
                    Optional<OmeXml> xml = OmeXml.of(file, TiffDirectory.first(file.bytes()));
                    return xml.isEmpty() ? List.<OmeXml.Block>of() : xml.get().blocks(file.fileName());
                })
                .orElse(List.of())
                .stream()
                .map(OmeXml.Block::file)
                .filter(name -> !name.isEmpty())
                .distinct()
                .flatMap(name -> file.sibling(name).stream())
                .toList();
    }

    /** @param slice whether only this file's own pages are wanted, as a slice of a numbered series */
    static StoredImage open(FileEntry file, TiffPages pages, OmeXml xml, boolean slice) throws IOException {
        Shape shape = pages.shape();
        ImageHeader header = ImageHeader.of(xml.spacing(shape.nx()));
        if (slice) {
            HyperstackLayout layout = HyperstackLayout.of(pages.count());
            return new StoredImage(shape.nx(), shape.ny(), layout, pages::read, pages.photometric(), header);
        }
        HyperstackLayout layout = xml.layout(pages.first().samples().perPixel());
        SizeLimits.shape(shape.nx(), shape.ny(), layout.planes());
        OmeTiff dataset = new OmeTiff(file, pages);
        List<OmeXml.Block> blocks = xml.blocks(file.fileName());
        boolean oneFile = blocks.stream().allMatch(block -> block.file().isEmpty());
        if (xml.images() > 1 && (!oneFile || pages.count() != layout.planes())) {
            throw new IOException("its OME dataset has " + xml.images() + " images (series); save the one that you want"
                    + " by itself");
        }
        PlaneReader inOrder = oneFile ? pages.planes(layout.planes()) : pages::read;
        Place[] places = dataset.places(blocks, layout);
        if (oneFile && IntStream.range(0, places.length).allMatch(k -> places[k] == null || places[k].page == k)) {
            return new StoredImage(shape.nx(), shape.ny(), layout, inOrder, pages.photometric(), header);
        }
        if (Arrays.asList(places).contains(null)) {
            throw new IOException("its OME-XML gives no page for plane "
                    + (Arrays.asList(places).indexOf(null) + 1) + " of " + places.length);
        }
        PlaneReader planes = (plane, fromRow, toRow, into) ->
                dataset.pages(places[plane].file).read(places[plane].page, fromRow, toRow, into);
        header = header.plusParts(FileEntry.paths(List.copyOf(dataset.others.values())))
                .plusIgnoredByImageJ(List.of(oneFile ? "order of planes" : "further files"));
        return new StoredImage(shape.nx(), shape.ny(), layout, planes, pages.photometric(), header);
    }

    /** The place of each plane; null where none is given. */
    private Place[] places(List<OmeXml.Block> blocks, HyperstackLayout layout) throws IOException {
        Place[] places = new Place[(int) layout.planes()];
        for (OmeXml.Block block : blocks) {
            if (!block.file().isEmpty() && !others.containsKey(block.file())) {
                others.put(
                        block.file(),
                        file.sibling(block.file())
                                .orElseThrow(() -> new IOException(
                                        "the file " + block.file() + " of its OME dataset is missing")));
            }
            int available = pages(block.file()).count() - block.firstPage();
            int first = layout.plane(block.channel(), block.slice(), block.frame());
            int count = block.count() < 0 ? Math.min(available, places.length - first) : block.count();
            if (block.channel() >= layout.channels()
                    || block.slice() >= layout.slices()
                    || block.frame() >= layout.frames()
                    || count > Math.min(available, places.length - first)) {
                throw new IOException("its OME-XML lists planes or pages that "
                        + (block.file().isEmpty() ? "it" : block.file()) + " does not have");
            }
            for (int k = 0; k < count; k++) {
                places[first + k] = new Place(block.file(), block.firstPage() + k);
            }
        }
        return places;
    }

    private TiffPages pages(String name) throws IOException {
        if (name.isEmpty()) {
            return own;
        }
        Optional<OpenFile> open = last.filter(each -> each.name.equals(name));
        if (open.isPresent()) {
            return open.get().pages;
        }
        TiffPages pages;
        try {
            pages = new TiffPages(others.get(name).bytes());
        } catch (IOException e) {
            throw new IOException("in its file " + name + ", " + IoFaults.reason(e), e);
        }
        if (!own.isLike(pages.first()) || !own.photometric().displaysLike(pages.photometric())) {
            throw new IOException(
                    "its file " + name + " has pages of another size, type or photometric interpretation");
        }
        last = Optional.of(new OpenFile(name, pages));
        return pages;
    }
}
