package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.scene.ExactShape;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A surface with the parameters u and v, which are also called axis 0 and axis 1. */
public interface Surface {
    int U = 0;
    int V = 1;

    /** A point to which a whole line of parameters shrinks: that on which {@code axis} has {@code value}. */
    record Pole(int axis, double value, Vector3dc point) {}

    Domain domain(int axis);

    Vector3d point(double u, double v);

    /** Returns the direction of ∂/∂u × ∂/∂v, of length 1. At a pole it may be anything, even NaN. */
    Vector3d normal(double u, double v);

    /** Returns u and v of the surface's nearest point. */
    Vector2d parametersOf(Vector3dc point);

    /** Returns u and v of a point that lies a short way from one whose parameters are known. */
    default Vector2d parametersNear(Vector3dc point, Vector2dc known) {
        return parametersOf(point);
    }

    default List<Pole> poles() {
        return List.of();
    }

    /**
     * Returns the parameterisation of this surface that suits a face best.
     *
     * @param boundary the points of each of the face's loops, in order
     */
    default Surface fittedTo(List<List<Vector3dc>> boundary) {
        return this;
    }

    /** Returns what a pick tells of it. */
    default ExactShape shape() {
        return ExactShape.OTHER;
    }
}
