package org.permea.image;

import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.permea.core.Internal;
import org.permea.core.VoxelSize;

/**
 * An output image: one that Permea made, to show or to save.
 *
 * @param values three-dimensional, with one slice in 2D
 * @param unit the unit of the values; empty for labels
 * @param box where it lies in the image that it came from
 * @param field how to draw it; empty for labels
 * @param mark if it must not be taken for a sample
 */
public record Picture(
        String name,
        RandomAccessibleInterval<? extends RealType<?>> values,
        String unit,
        Optional<VoxelSize> voxelSize,
        Box box,
        Optional<Field> field,
        Optional<ResultMark> mark) {
    /** With no mark. */
    public Picture(
            String name,
            RandomAccessibleInterval<? extends RealType<?>> values,
            String unit,
            Optional<VoxelSize> voxelSize,
            Box box,
            Optional<Field> field) {
        this(name, values, unit, voxelSize, box, field, Optional.empty());
    }

    /** The same, marked as a result of the image that has a name. */
    @Internal
    public Picture marked(ResultMark.Kind kind, String source) {
        return new Picture(name, values, unit, voxelSize, box, field, Optional.of(new ResultMark(kind, source)));
    }

    /** What kind of quantity a field is. */
    public enum Scale {
        /** From 0 up, with a long tail. */
        MAGNITUDE,
        SIGNED,
        /** Its differences count, and its contours. */
        LEVEL
    }

    /** What is drawn over a field in a window. */
    public enum Marks {
        /** As {@link #PLAIN}, and its streamlines or contours. */
        ALL,
        /** The solid, and a calibration bar. */
        PLAIN,
        NONE
    }

    /**
     * How to draw a field.
     *
     * @param open the voxels that have a value; the rest are drawn as solid
     * @param flow the components along x and y of a velocity, if its streamlines belong on the picture
     */
    public record Field(Scale scale, Mask open, List<RandomAccessibleInterval<FloatType>> flow, Marks marks) {
        public Field(Scale scale, Mask open, List<RandomAccessibleInterval<FloatType>> flow) {
            this(scale, open, flow, Marks.ALL);
        }
    }

    /** A picture of labels, which has no unit. */
    public Picture(
            String name,
            RandomAccessibleInterval<? extends RealType<?>> values,
            Optional<VoxelSize> voxelSize,
            Box box) {
        this(name, values, "", voxelSize, box, Optional.empty());
    }

    public Picture with(Marks marks) {
        return new Picture(
                name,
                values,
                unit,
                voxelSize,
                box,
                field.map(own -> new Field(own.scale, own.open, own.flow, marks)),
                mark);
    }

    /** Whether its values are colours, as 0xRRGGBB. */
    @Internal
    public boolean coloured() {
        return mark.filter(own -> own.kind() == ResultMark.Kind.OUTLINES).isPresent();
    }

    public Shape shape() {
        return Shape.of(values);
    }

    /** The values of one slice, in scan order. */
    public float[] slice(int z) {
        float[] slice = new float[shape().nx() * shape().ny()];
        int at = 0;
        for (RealType<?> value : Views.flatIterable(Views.hyperSlice(values, 2, z))) {
            slice[at++] = value.getRealFloat();
        }
        return slice;
    }
}
