package org.permea.study.fibres;

import java.util.ArrayList;
import java.util.List;
import org.permea.image.fibres.CellList;
import org.permea.image.fibres.Ellipse;

/**
 * Opens every gap between fibres to a minimum. Touching cylinders seal a plane flow, but real fibres touch only here
 * and there along their length. Pairs are pushed apart, which keeps the fibre fraction; those that stay jammed then
 * shrink.
 */
final class MinimumGap {
    private static final int SWEEPS = 30;

    private final List<Ellipse> fibres;
    private final List<int[]> pairs = new ArrayList<>();

    /** The width of a gap, negative for an overlap, and its unit normal from the first fibre to the second. */
    private record Gap(double width, double nx, double ny) {
        /** The separation along a direction is a lower bound of the gap, and its maximum is the gap. */
        static Gap between(Ellipse a, Ellipse b) {
            double angle = Math.atan2(b.y() - a.y(), b.x() - a.x());
            Gap best = along(a, b, angle);
            for (double step = 0.25; step > 0.01; step /= 2) {
                double middle = angle;
                for (int side = -1; side <= 1; side += 2) {
                    Gap other = along(a, b, middle + side * step);
                    if (other.width > best.width) {
                        best = other;
                        angle = middle + side * step;
                    }
                }
            }
            return best;
        }

        private static Gap along(Ellipse a, Ellipse b, double angle) {
            double nx = Math.cos(angle);
            double ny = Math.sin(angle);
            return new Gap(nx * (b.x() - a.x()) + ny * (b.y() - a.y()) - a.support(nx, ny) - b.support(nx, ny), nx, ny);
        }

        /** Whether a quick lower bound is at least some width. */
        static boolean surelyExceeds(Ellipse a, Ellipse b, double width) {
            double dx = b.x() - a.x();
            double dy = b.y() - a.y();
            double square = dx * dx + dy * dy;
            return square - a.support(dx, dy) - b.support(dx, dy) > width * Math.sqrt(square);
        }
    }

    MinimumGap(List<Ellipse> fibres) {
        this.fibres = fibres;
        double largest = fibres.stream().mapToDouble(Ellipse::semiMajor).max().orElse(1);
        CellList<Integer> earlier = new CellList<>(3 * largest);
        for (int k = 0; k < fibres.size(); k++) {
            Ellipse fibre = fibres.get(k);
            for (int other : earlier.near(fibre.x(), fibre.y())) {
                if (!Gap.surelyExceeds(fibres.get(other), fibre, largest)) {
                    pairs.add(new int[] {other, k});
                }
            }
            earlier.add(fibre.x(), fibre.y(), k);
        }
    }

    /** The number of pairs whose gap, as they were found, is under a width. */
    int narrowerThan(double width) {
        return (int) pairs.stream()
                .filter(pair -> !Gap.surelyExceeds(fibres.get(pair[0]), fibres.get(pair[1]), width))
                .filter(pair -> Gap.between(fibres.get(pair[0]), fibres.get(pair[1])).width < width)
                .count();
    }

    /** The fibres with no gap under a width. */
    List<Ellipse> openedTo(double width) {
        Ellipse[] moved = fibres.toArray(Ellipse[]::new);
        for (int sweep = 0; sweep <= SWEEPS; sweep++) {
            for (int[] pair : pairs) {
                Ellipse a = moved[pair[0]];
                Ellipse b = moved[pair[1]];
                if (Gap.surelyExceeds(a, b, width)) {
                    continue;
                }
                Gap gap = Gap.between(a, b);
                double lack = Math.max(0, width - gap.width);
                if (sweep < SWEEPS) {
                    moved[pair[0]] = a.moved(-lack / 2 * gap.nx, -lack / 2 * gap.ny);
                    moved[pair[1]] = b.moved(lack / 2 * gap.nx, lack / 2 * gap.ny);
                } else {
                    double factor = 1 - lack / (a.support(gap.nx, gap.ny) + b.support(gap.nx, gap.ny));
                    moved[pair[0]] = a.withRadius(factor * a.radius());
                    moved[pair[1]] = b.withRadius(factor * b.radius());
                }
            }
        }
        return List.of(moved);
    }
}
