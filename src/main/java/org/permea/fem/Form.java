package org.permea.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.permea.core.Internal;
import org.permea.core.Warning;
import org.permea.core.WarningCode;

/**
 * A weak form: the finite element spaces of a problem, and its integrals over cells, faces and patches. Each call adds
 * to it.
 */
public final class Form {
    final Problem problem;
    final List<Consumer<Cell>> cellTerms = new ArrayList<>();
    final List<Consumer<Border>> borderTerms = new ArrayList<>();
    final List<OverFaces> faceTerms = new ArrayList<>();
    final List<OverPatches> patchTerms = new ArrayList<>();

    private final List<Supplier<Optional<Warning>>> warnings = new ArrayList<>();

    private final Space velocity;
    private final Space pressure;
    private Optional<Space> bubbles = Optional.empty();
    private Optional<Space> pressureBubbles = Optional.empty();
    private Optional<Projection> projection = Optional.empty();

    /** The boundary condition of an L2 projection onto the velocity space. */
    public enum Projection {
        FREE,
        /** 0 wherever the velocity is prescribed. */
        ZERO_ON_BOUNDARY
    }

    record OverFaces(IntPredicate sides, Consumer<Face> terms) {}

    record OverPatches(List<int[]> patches, Consumer<Patch> terms) {}

    /**
     * A form with no terms. A continuous velocity gets its Dirichlet conditions strongly; for a discontinuous one the
     * form must impose them weakly.
     */
    public Form(Problem problem, Space velocity, Space pressure) {
        if (velocity.mesh() != problem.mesh() || pressure.mesh() != problem.mesh()) {
            throw new IllegalArgumentException("the spaces are not on the problem's mesh");
        }
        this.problem = problem;
        this.velocity = velocity;
        this.pressure = pressure;
    }

    /** A form on the same spaces, with no terms. */
    Form blank() {
        Form blank = new Form(problem, velocity, pressure);
        blank.bubbles = bubbles;
        blank.pressureBubbles = pressureBubbles;
        blank.projection = projection;
        return blank;
    }

    /** Enriches the velocity. The bubbles are condensed before the solve. */
    public Form withBubbles(Space space) {
        bubbles = Optional.of(space);
        return this;
    }

    /** Enriches the velocity and the pressure alike. */
    public Form withBubblesInBoth(Space space) {
        pressureBubbles = Optional.of(space);
        return withBubbles(space);
    }

    /** Adds a vector field in the velocity's space to the unknowns: {@link Cell#projection}. */
    public Form withProjection(Projection kind) {
        projection = Optional.of(kind);
        return this;
    }

    public Form overCells(Consumer<Cell> terms) {
        cellTerms.add(terms);
        return this;
    }

    public Form overBorders(Consumer<Border> terms) {
        borderTerms.add(terms);
        return this;
    }

    /** Adds an integral over each interior face, once. */
    public Form overFaces(Consumer<Face> terms) {
        return overFaces(side -> true, terms);
    }

    /** Adds an integral over the interior faces whose sides pass a test. */
    public Form overFaces(IntPredicate sides, Consumer<Face> terms) {
        faceTerms.add(new OverFaces(sides, terms));
        return this;
    }

    /** Adds an integral over patches of cells, which may overlap. */
    public Form overPatches(List<int[]> patches, Consumer<Patch> terms) {
        patchTerms.add(new OverPatches(patches, terms));
        return this;
    }

    /** Adds a warning with no code, which is evaluated after the assembly. */
    public Form warning(Supplier<Optional<String>> warning) {
        return codedWarning(() -> warning.get().map(WarningCode.OTHER::with));
    }

    /** Adds a warning that is evaluated after the assembly. */
    @Internal
    public Form codedWarning(Supplier<Optional<Warning>> warning) {
        warnings.add(warning);
        return this;
    }

    List<Warning> warnings() {
        return warnings.stream().flatMap(warning -> warning.get().stream()).toList();
    }

    DofLayout fields() {
        return DofLayout.of(velocity, pressure, bubbles, pressureBubbles, projection.isPresent());
    }

    boolean constrainsProjection() {
        return projection.equals(Optional.of(Projection.ZERO_ON_BOUNDARY));
    }
}
