package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.part21.Entity;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads points, directions and transforms. Those in a plane get z = 0. */
public record Placements(Units units) {
    Vector3d point(Entity point) {
        if (!point.is("CARTESIAN_POINT")) {
            throw point.error("is no Cartesian point");
        }
        return triple(point, "CARTESIAN_POINT").mul(units.length());
    }

    static Vector3d direction(Entity direction) {
        return triple(direction, "DIRECTION").normalize();
    }

    private static Vector3d triple(Entity entity, String type) {
        double[] values = entity.isComplex() ? entity.part(type).numbers(0) : entity.numbers(1);
        if (values.length < 2) {
            throw entity.error("has fewer than two coordinates");
        }
        return new Vector3d(values[0], values[1], values.length > 2 ? values[2] : 0);
    }

    /** Returns a direction, or null for one that is unset or has no length. */
    private static @Nullable Vector3d optionalDirection(Entity owner, int index) {
        Vector3d direction = owner.isSet(index) ? direction(owner.ref(index)) : null;
        return direction != null && direction.isFinite() ? direction : null;
    }

    Vector3d vector(Entity vector) {
        return direction(vector.ref(1)).mul(length(vector, 2));
    }

    double length(Entity owner, int index) {
        return owner.number(index) * units.length();
    }

    /** Reads an {@code axis1_placement} or an {@code axis2_placement} of two or three dimensions. */
    Frame frame(Entity placement) {
        Vector3d origin = point(placement.ref(1));
        return placement.is("AXIS2_PLACEMENT_2D")
                ? Frame.of(origin, null, optionalDirection(placement, 2))
                : Frame.of(origin, optionalDirection(placement, 2), optionalDirection(placement, 3));
    }

    /** Reads a placement or a {@code cartesian_transformation_operator}. */
    public Matrix4d transform(Entity entity) {
        if (!entity.type().startsWith("CARTESIAN_TRANSFORMATION_OPERATOR")) {
            return frame(entity).matrix();
        }
        // The names before the attributes differ in number between editions.
        boolean solid = entity.type().endsWith("3D");
        int first = entity.size() - (solid ? 5 : 4);
        if (first < 0) {
            throw entity.error("has too few attributes");
        }
        Frame frame = Frame.of(
                point(entity.ref(first + 2)),
                solid ? optionalDirection(entity, first + 4) : null,
                optionalDirection(entity, first));
        Vector3d y = optionalDirection(entity, first + 1);
        double scale = entity.number(first + 3, 1);
        if (!(scale > 1e-12 && scale < 1e12)) {
            throw entity.error("has the scale " + scale);
        }
        return frame.matrix().scale(scale, y != null && y.dot(frame.y()) < 0 ? -scale : scale, scale);
    }
}
