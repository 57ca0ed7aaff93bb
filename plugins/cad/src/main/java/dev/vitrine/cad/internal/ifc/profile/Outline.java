package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.solid.Arcs;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.Polyline;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The corners of a profile in order, each with the radius that rounds it. */
final class Outline {
    private final List<Vector3dc> points = new ArrayList<>();
    private final List<Double> radii = new ArrayList<>();

    /** Returns a rectangle about the origin. */
    static Outline rectangle(double width, double depth, double radius) {
        return new Outline()
                .to(width / 2, -depth / 2, radius)
                .to(width / 2, depth / 2, radius)
                .mirroredInX();
    }

    Outline to(double x, double y) {
        return to(x, y, 0);
    }

    Outline to(double x, double y, double radius) {
        points.add(new Vector3d(x, y, 0));
        radii.add(radius);
        return this;
    }

    /** Completes the right half of a shape with its left half. */
    Outline mirroredInX() {
        return mirrored(-1, 1);
    }

    /** Completes the lower half of a shape with its upper half. */
    Outline mirroredInY() {
        return mirrored(1, -1);
    }

    /** Completes half of a shape with the same half turned about the origin. */
    Outline turned() {
        for (int i = 0, count = points.size(); i < count; i++) {
            to(-points.get(i).x(), -points.get(i).y(), radii.get(i));
        }
        return this;
    }

    Polyline polyline(Fineness fineness) {
        return Arcs.filleted(
                points, radii.stream().mapToDouble(Double::doubleValue).toArray(), true, fineness);
    }

    private Outline mirrored(double x, double y) {
        for (int i = points.size() - 1; i >= 0; i--) {
            to(x * points.get(i).x(), y * points.get(i).y(), radii.get(i));
        }
        return this;
    }
}
