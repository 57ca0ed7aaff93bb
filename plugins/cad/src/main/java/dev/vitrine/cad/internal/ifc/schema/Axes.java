package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parameters;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads points, directions, axis placements and transformation operators, in the file's units. */
public final class Axes {
    private static final double PARALLEL = 1e-9;

    private Axes() {}

    /** Reads an {@code IfcCartesianPoint}; one in a plane has a Z of zero. */
    public static Vector3d point(Entity point) {
        Parameters values = point.list(0);
        return new Vector3d(values.number(0), values.number(1, 0), values.number(2, 0));
    }

    /** Reads an {@code IfcDirection} as a unit vector. */
    public static Vector3d direction(Entity direction) {
        Vector3d vector = point(direction);
        if (!(vector.lengthSquared() > 0 && Double.isFinite(vector.lengthSquared()))) {
            throw direction.error("has no length");
        }
        return vector.normalize();
    }

    /** Reads an {@code IfcAxis1Placement} or an {@code IfcAxis2Placement2D} or {@code 3D}; null is the identity. */
    public static Matrix4d placement(@Nullable Entity axes) {
        return frame(axes).matrix();
    }

    /** As {@link #placement}, as a frame. */
    public static Frame frame(@Nullable Entity axes) {
        if (axes == null) {
            return Frame.WORLD;
        }
        boolean flat = axes.is("IFCAXIS2PLACEMENT2D");
        if (!flat && !axes.is("IFCAXIS2PLACEMENT3D") && !axes.is("IFCAXIS1PLACEMENT")) {
            throw axes.error("is no axis placement");
        }
        return Frame.of(
                origin(axes, 0), flat ? null : optionalDirection(axes, 1), optionalDirection(axes, flat ? 1 : 2));
    }

    /** Reads any {@code IfcCartesianTransformationOperator}, which may mirror; null is the identity. */
    public static Matrix4d operator(@Nullable Entity operator) {
        if (operator == null) {
            return new Matrix4d();
        } else if (!operator.type().startsWith("IFCCARTESIANTRANSFORMATIONOPERATOR")) {
            throw operator.error("is no transformation operator");
        }
        boolean flat = operator.type().contains("2D");
        Vector3d first = optionalDirection(operator, 0);
        Vector3d second = optionalDirection(operator, 1);
        Frame frame = Frame.of(
                origin(operator, 2),
                flat ? null : optionalDirection(operator, 4),
                flat && first == null && second != null ? new Vector3d(second.y, -second.x, 0) : first);
        // In space the second axis is by default the one nearest to +Y, even where that makes a mirror.
        boolean mirrors =
                second != null ? second.dot(frame.y()) < 0 : !flat && frame.y().y() < -PARALLEL;
        double scale = operator.number(3, 1);
        return frame.matrix()
                .scale(
                        scale,
                        (mirrors ? -1 : 1) * operator.number(flat ? 4 : 5, scale),
                        flat ? 1 : operator.number(6, scale));
    }

    /** Reads the transform from the representation that an {@code IfcMappedItem} maps to the one that it is in. */
    public static Matrix4d mapping(Entity item) {
        return operator(item.optionalRef(1)).mul(placement(item.ref(0).optionalRef(0)));
    }

    private static Vector3d origin(Entity owner, int parameter) {
        return owner.isSet(parameter) ? point(owner.ref(parameter)) : new Vector3d();
    }

    private static @Nullable Vector3d optionalDirection(Entity owner, int parameter) {
        return owner.isSet(parameter) ? direction(owner.ref(parameter)) : null;
    }
}
