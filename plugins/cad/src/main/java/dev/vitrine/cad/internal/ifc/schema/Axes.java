package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parameters;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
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
        if (axes == null) {
            return new Matrix4d();
        }
        boolean flat = axes.is("IFCAXIS2PLACEMENT2D");
        if (!flat && !axes.is("IFCAXIS2PLACEMENT3D") && !axes.is("IFCAXIS1PLACEMENT")) {
            throw axes.error("is no axis placement");
        }
        Vector3d z = flat || !axes.isSet(1) ? new Vector3d(0, 0, 1) : direction(axes.ref(1));
        Vector3d x = xAxis(z, axes.optionalRef(flat ? 1 : 2));
        return frame(x, z.cross(x, new Vector3d()), z, axes.isSet(0) ? point(axes.ref(0)) : new Vector3d());
    }

    /** Reads any {@code IfcCartesianTransformationOperator}, which may mirror; null is the identity. */
    public static Matrix4d operator(@Nullable Entity operator) {
        if (operator == null) {
            return new Matrix4d();
        } else if (!operator.type().startsWith("IFCCARTESIANTRANSFORMATIONOPERATOR")) {
            throw operator.error("is no transformation operator");
        }
        boolean flat = operator.type().contains("2D");
        Vector3d z = flat || !operator.isSet(4) ? new Vector3d(0, 0, 1) : direction(operator.ref(4));
        Vector3d second = operator.isSet(1) ? direction(operator.ref(1)) : null;
        Vector3d x = flat && second != null && !operator.isSet(0)
                ? new Vector3d(second.y, -second.x, 0)
                : xAxis(z, operator.optionalRef(0));
        Vector3d y = z.cross(x, new Vector3d());
        // In space the second axis is by default the one nearest to +Y, even where that makes a mirror.
        if (second != null ? second.dot(y) < 0 : !flat && y.y < -PARALLEL) {
            y.negate();
        }
        double scale = operator.number(3, 1);
        return frame(x, y, z, operator.isSet(2) ? point(operator.ref(2)) : new Vector3d())
                .scale(scale, operator.number(flat ? 4 : 5, scale), flat ? 1 : operator.number(6, scale));
    }

    /** Reads the transform from the representation that an {@code IfcMappedItem} maps to the one that it is in. */
    public static Matrix4d mapping(Entity item) {
        return operator(item.optionalRef(1)).mul(placement(item.ref(0).optionalRef(0)));
    }

    /** Returns the unit vector across Z that is nearest to the reference, or else to X, or else to Y. */
    private static Vector3d xAxis(Vector3dc z, @Nullable Entity reference) {
        Vector3d x = across(reference == null ? new Vector3d(1, 0, 0) : direction(reference), z);
        if (x.length() < PARALLEL) {
            x = across(new Vector3d(1, 0, 0), z);
        }
        return (x.length() < PARALLEL ? across(new Vector3d(0, 1, 0), z) : x).normalize();
    }

    private static Vector3d across(Vector3d vector, Vector3dc axis) {
        return vector.fma(-vector.dot(axis), axis);
    }

    private static Matrix4d frame(Vector3dc x, Vector3dc y, Vector3dc z, Vector3dc origin) {
        return new Matrix4d(
                x.x(),
                x.y(),
                x.z(),
                0,
                y.x(),
                y.y(),
                y.z(),
                0,
                z.x(),
                z.y(),
                z.z(),
                0,
                origin.x(),
                origin.y(),
                origin.z(),
                1);
    }
}
