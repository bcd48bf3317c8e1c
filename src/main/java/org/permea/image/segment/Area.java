package org.permea.image.segment;

import org.permea.image.Box;
import org.permea.image.Shape;

/** A rectangle of pixels. Its right and bottom limits are exclusive. */
record Area(int left, int top, int right, int bottom) {
    int width() {
        return Math.max(0, right - left);
    }

    int height() {
        return Math.max(0, bottom - top);
    }

    int size() {
        return width() * height();
    }

    boolean contains(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    Area grown(int margin) {
        return new Area(left - margin, top - margin, right + margin, bottom + margin);
    }

    Area within(Area other) {
        return new Area(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    Area row(int y) {
        return new Area(left, y, right, y + 1);
    }

    Area column(int x) {
        return new Area(x, top, x + 1, bottom);
    }

    /** The lines from one depth up to another, counted inwards from a side: 0 is the top, then bottom, left, right. */
    Area band(int side, int from, int to) {
        return switch (side) {
            case 0 -> new Area(left, top + from, right, top + to);
            case 1 -> new Area(left, bottom - to, right, bottom - from);
            case 2 -> new Area(left + from, top, left + to, bottom);
            default -> new Area(right - to, top, right - from, bottom);
        };
    }

    /** The number of lines from a side to the opposite one. */
    int depth(int side) {
        return side < 2 ? height() : width();
    }

    /** In the coordinates of the image, for one slice of the box that it was found in. */
    Box in(Box box, int slice) {
        return new Box(box.x() + left, box.y() + top, box.z() + slice, new Shape(width(), height(), 1));
    }
}
