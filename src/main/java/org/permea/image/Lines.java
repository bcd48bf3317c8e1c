package org.permea.image;

import org.permea.core.Axis;
import org.permea.core.Progress;

/** The lines of voxels along each axis of an image that is stored in scan order, for separable filters. */
public final class Lines {
    /** Work on the voxels first, first + stride, and so on. */
    public interface Task {
        void run(int first, int stride, int length);
    }

    private Lines() {}

    /** Every line along x, then along y, then in 3D along z. */
    public static void forEach(Shape shape, Progress progress, Task task) {
        shape.axes().forEach(axis -> along(shape, axis, progress, task));
    }

    static void along(Shape shape, Axis axis, Progress progress, Task task) {
        int length = shape.along(axis);
        int stride = axis == Axis.X ? 1 : axis == Axis.Y ? shape.nx() : shape.nx() * shape.ny();
        for (int line = 0; line < shape.voxels() / length; line++) {
            progress.throwIfCancelled();
            task.run(line % stride + line / stride * stride * length, stride, length);
        }
    }
}
