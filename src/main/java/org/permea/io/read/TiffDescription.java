package org.permea.io.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.permea.core.Numbers;

/**
 * What the first page of a TIFF says of the whole: in ImageJ's words, in OME-XML, in tifffile's, or in plain tags.
 *
 * @param arrangement if it is stated
 * @param offset what is added to each stored value; ImageJ shifts a signed image up
 */
record TiffDescription(Optional<Arrangement> arrangement, Spacing spacing, double offset) {
    private static final Pattern SHAPED = Pattern.compile("^\\{.*?\"shape\":\\s*\\[([\\d, ]{1,99})]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    static TiffDescription of(TiffDirectory first, TiffPage page) throws IOException {
        String text = first.text(270);
        long unit = first.whole(296, 2);
        double x = first.inverse(282);
        double y = first.inverse(283);
        Spacing tags = x > 0 && y > 0 && (x != 1 || y != 1)
                ? Spacing.of(x, y, Double.NaN, unit == 2 ? "inch" : unit == 3 ? "cm" : "pixel")
                : Spacing.NONE;
        if (text.startsWith("ImageJ") || text.startsWith("SCIFIO")) {
            return ofImageJ(TextHeader.read(Bytes.of(text.getBytes(StandardCharsets.UTF_8)), "=", line -> false), tags);
        }
        if (text.contains("<OME") || text.contains(":OME")) {
            return ofOme(text.substring(Math.max(0, text.indexOf('<'))), page);
        }
        return new TiffDescription(shaped(text, page), tags, 0);
    }

    private static TiffDescription ofImageJ(TextHeader entries, Spacing tags) throws IOException {
        int planes = count(entries.get("images", "1"));
        int channels = count(entries.get("channels", "1"));
        int frames = count(entries.get("frames", "1"));
        Arrangement arrangement = new Arrangement(channels, planes / channels / frames, frames, "CZT");
        if (arrangement.planes() != planes) {
            throw new IOException(
                    "its " + planes + " planes cannot be " + channels + " channels at " + frames + " times");
        }
        UnaryOperator<String> unit = key -> ESCAPE.matcher(
                        entries.get(key, entries.get("unit", tags.x().unit())))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        Spacing spacing = new Spacing(
                new Spacing.Edge(tags.x().length(), unit.apply("unit")),
                new Spacing.Edge(tags.y().length(), unit.apply("yunit")),
                new Spacing.Edge(
                        Math.abs(Numbers.parse(entries.get("spacing", "1")).orElse(Double.NaN)), unit.apply("zunit")));
        boolean signed = entries.get("cf", "").equals("0")
                && entries.numbers("c0")[0] == Short.MIN_VALUE
                && entries.numbers("c1")[0] == 1;
        return new TiffDescription(
                Optional.of(arrangement).filter(stated -> planes > 1), spacing, signed ? Short.MIN_VALUE : 0);
    }

    private static int count(String text) throws IOException {
        if (!text.matches("[1-9]\\d{0,5}")) {
            throw new IOException("its description gives a count of '" + text + "' planes, which is none or too many");
        }
        return Integer.parseInt(text);
    }

    private static TiffDescription ofOme(String xml, TiffPage page) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals("Pixels")) {
                    return ofPixels(
                            (key, otherwise) ->
                                    Objects.requireNonNullElse(reader.getAttributeValue(null, key), otherwise),
                            page);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("its OME-XML is damaged", e);
        }
        return new TiffDescription(Optional.empty(), Spacing.NONE, 0);
    }

    /** Takes the attributes of the element Pixels, each with what stands in for it. */
    private static TiffDescription ofPixels(BinaryOperator<String> attribute, TiffPage page) throws IOException {
        String order = attribute.apply("DimensionOrder", "XYCZT");
        if (!order.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
            throw new IOException("its OME-XML is damaged");
        }
        Arrangement arrangement = new Arrangement(
                Math.max(
                        1, count(attribute.apply("SizeC", "1")) / page.samples().perPixel()),
                count(attribute.apply("SizeZ", "1")),
                count(attribute.apply("SizeT", "1")),
                order.substring(2));
        Function<String, Spacing.Edge> edge = key -> new Spacing.Edge(
                Numbers.parse(attribute.apply(key, "")).orElse(Double.NaN), attribute.apply(key + "Unit", "um"));
        Spacing spacing =
                new Spacing(edge.apply("PhysicalSizeX"), edge.apply("PhysicalSizeY"), edge.apply("PhysicalSizeZ"));
        return new TiffDescription(
                Optional.of(arrangement), Double.isNaN(spacing.x().length()) ? Spacing.NONE : spacing, 0);
    }

    /** tifffile notes the shape of its array, but not what the axes are. */
    private static Optional<Arrangement> shaped(String text, TiffPage page) throws IOException {
        Matcher shape = SHAPED.matcher(text);
        if (!shape.find()) {
            return Optional.empty();
        }
        long axes = Stream.of(shape.group(1).split("[, ]+"))
                .filter(side -> !side.equals("1"))
                .count();
        if (axes > (page.samples().perPixel() > 1 ? 4 : 3)) {
            throw new IOException("it holds an array of the shape (" + shape.group(1)
                    + "), and does not say which axis is z;" + " save one volume, or an ImageJ hyperstack");
        }
        double planes = Stream.of(shape.group(1).split("[, ]+"))
                        .mapToDouble(Double::parseDouble)
                        .reduce(1, (a, b) -> a * b)
                / page.shape().voxels()
                / page.samples().perPixel();
        return planes > 1 ? Optional.of(Arrangement.of(count(Numbers.format(planes)))) : Optional.empty();
    }
}
