package org.permea.voxel;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import org.permea.core.Axis;
import org.permea.image.Mask;

/**
 * The velocity and pressure fields, as means over each voxel. Only the pores that carry it are stored; the images are
 * three-dimensional views, of one slice in 2D.
 */
public final class FlowField {
    private final Mask pores;
    /** The mean flux of each pore voxel, by component, for viscosity 1 and a unit mean gradient, in dx². */
    private final float[][] flux;
    /** The mean pressure of each pore voxel, as a share of the drop from inlet to outlet. */
    private final float[] pressure;

    /** The mean shear stress on each voxel's walls, as in {@link WallShear}; empty if it was not recovered. */
    private final float[] wallShear;

    public FlowField(Mask pores, float[][] flux, float[] pressure) {
        this(pores, flux, pressure, new float[0]);
    }

    private FlowField(Mask pores, float[][] flux, float[] pressure, float[] wallShear) {
        this.wallShear = wallShear;
        this.pores = pores;
        this.flux = flux;
        this.pressure = pressure;
    }

    /** One component of the velocity, 0 where nothing flows. With a scale of 1 its mean is k in voxel². */
    public RandomAccessibleInterval<FloatType> velocity(Axis component, double scale) {
        float[] values = flux[component.ordinal()];
        return view(voxel -> scale * values[voxel], 0);
    }

    /** The voxels that have values. */
    public Mask voxels() {
        return pores;
    }

    /** The flux along an axis, in dx², of a voxel by its index in {@link #voxels}. */
    public double flux(int voxel, Axis component) {
        return flux[component.ordinal()][voxel];
    }

    /** The pressure of a voxel by its index in {@link #voxels}, as a fraction of the drop from inlet to outlet. */
    public double pressureShare(int voxel) {
        return pressure[voxel];
    }

    /** The magnitude of the velocity. */
    public RandomAccessibleInterval<FloatType> speed(double scale) {
        return view(
                voxel -> {
                    double square = 0;
                    for (float[] component : flux) {
                        square += (double) component[voxel] * component[voxel];
                    }
                    return scale * Math.sqrt(square);
                },
                0);
    }

    /** The pressure above the outlet's. It is NaN in the solid and in pores off the flow path, which have none. */
    public RandomAccessibleInterval<FloatType> pressure(double drop) {
        return view(voxel -> drop * pressure[voxel], Float.NaN);
    }

    FlowField withWallShear(float[] stress) {
        return new FlowField(pores, flux, pressure, stress);
    }

    /**
     * The magnitude of the wall shear stress in each pore voxel that has a wall, and NaN elsewhere.
     *
     * @param scale the voxel size along x times the mean pressure gradient
     * @return empty if the solver did not recover it
     */
    public Optional<RandomAccessibleInterval<FloatType>> wallShearStress(double scale) {
        return wallShear.length == 0
                ? Optional.empty()
                : Optional.of(view(voxel -> scale * wallShear[voxel], Float.NaN));
    }

    private RandomAccessibleInterval<FloatType> view(IntToDoubleFunction inPore, float elsewhere) {
        return pores.view(FloatType::new, voxel -> inPore.applyAsDouble((int) voxel), elsewhere);
    }
}
