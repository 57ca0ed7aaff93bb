package dev.vitrine.cad.internal.ifc.alignment;

import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Reads placements at a distance along a curve. Any thread may call. */
public final class LinearPlacements {
    private final Curves curves;

    /** Makes a reader for the file of some curves. */
    public LinearPlacements(Curves curves) {
        this.curves = curves;
    }

    /** Reads an {@code IfcLinearPlacement}, relative to the placement that it refers to. */
    public Matrix4d placement(Entity placement) {
        Entity relative = placement.findRef(1);
        if (relative != null && relative.is("IFCAXIS2PLACEMENTLINEAR")) {
            return axes(relative);
        }
        // Other editions of the schema have other attributes, but all end with the position worked out.
        Entity cartesian = placement.optionalRef(placement.size() - 1);
        if (cartesian == null) {
            throw placement.error("has neither linear axes nor a Cartesian position");
        }
        return Axes.placement(cartesian);
    }

    /** Reads an {@code IfcAxis2PlacementLinear}, whose x axis by default follows the curve, gradient and all. */
    public Matrix4d axes(Entity placement) {
        Matrix4d onCurve = point(placement.ref(0));
        Vector3d x = placement.isSet(2) ? Axes.direction(placement.ref(2)) : onCurve.getColumn(0, new Vector3d());
        Vector3d z = placement.isSet(1) ? Axes.direction(placement.ref(1)) : new Vector3d(0, 0, 1).fma(-x.z, x);
        return Frame.of(onCurve.getTranslation(new Vector3d()), z.lengthSquared() > 1e-18 ? z : null, x)
                .matrix();
    }

    /** Reads an {@code IfcPointByDistanceExpression} as the curve's axes, moved to the point. */
    public Matrix4d point(Entity point) {
        if (!point.is("IFCPOINTBYDISTANCEEXPRESSION")) {
            throw point.error("is no point by distance");
        }
        return curves.alignment(point.ref(4)).axes(point.number(0)).translate(offset(point));
    }

    /** Returns a point's offsets ahead, to the left and up. */
    static Vector3d offset(Entity point) {
        return new Vector3d(point.number(3, 0), point.number(1, 0), point.number(2, 0));
    }
}
