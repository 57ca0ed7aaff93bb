package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.SampledEdge;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import org.joml.Vector3dc;

/**
 * A point of a face's boundary, with its parameters on the surface.
 *
 * @param position exactly the same for all that stand for one point in space
 * @param side what leads from it to the next
 */
record OutlinePoint(double u, double v, Vector3dc position, Side side) {
    sealed interface Side {}

    /** One side of an edge's polyline. */
    record Along(SampledEdge edge, int index, boolean forward) implements Side {
        Vector3dc from() {
            return edge.points().get(forward ? index : index + 1);
        }

        Vector3dc to() {
            return edge.points().get(forward ? index + 1 : index);
        }
    }

    /** A line across the surface where the file has no edge. Both banks of a cut have the same {@code line}. */
    record Cut(Object line, boolean forward) implements Side {
        Cut() {
            this(new Object(), true);
        }

        Cut otherBank() {
            return new Cut(line, !forward);
        }
    }

    /** A stretch of parameters that is a single point in space. */
    record AtPole() implements Side {}

    /** Makes a point from its parameter on one axis and that on the other. */
    static OutlinePoint of(int axis, double along, double across, Vector3dc position, Side side) {
        return axis == Surface.U
                ? new OutlinePoint(along, across, position, side)
                : new OutlinePoint(across, along, position, side);
    }

    double at(int axis) {
        return axis == Surface.U ? u : v;
    }

    OutlinePoint moved(int axis, double distance) {
        return of(axis, at(axis) + distance, at(1 - axis), position, side);
    }

    OutlinePoint leading(Side other) {
        return new OutlinePoint(u, v, position, other);
    }
}
