package org.permea.study.fibres;

import org.permea.image.Box;
import org.permea.image.Shape;
import org.permea.image.fibres.GreyImage;

/** The largest upright rectangle within a specimen, by the stack method for the largest rectangle in a histogram. */
final class LargestRectangle {
    private LargestRectangle() {}

    /** The specimen must have a pixel. */
    static Box in(GreyImage image) {
        int[] heights = new int[image.nx() + 1];
        int[] rising = new int[image.nx() + 1];
        Box best = null;
        long area = 0;
        for (int y = 0; y < image.ny(); y++) {
            for (int x = 0, count = 0; x <= image.nx(); x++) {
                heights[x] = image.has(x, y) ? heights[x] + 1 : 0;
                while (count > 0 && heights[rising[count - 1]] >= heights[x]) {
                    int height = heights[rising[--count]];
                    int left = count == 0 ? 0 : rising[count - 1] + 1;
                    if ((long) height * (x - left) > area) {
                        area = (long) height * (x - left);
                        best = new Box(left, y + 1 - height, 0, new Shape(x - left, height, 1));
                    }
                }
                rising[count++] = x;
            }
        }
        return best;
    }
}
