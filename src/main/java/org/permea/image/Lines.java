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
        int stride = 1;
        for (Axis axis : shape.axes()) {
            int length = shape.along(axis);
            for (int line = 0; line < shape.voxels() / length; line++) {
                progress.throwIfCancelled();
                task.run(line % stride + line / stride * stride * length, stride, length);
            }
            stride *= length;
        }
    }
}
