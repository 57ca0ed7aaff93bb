package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A surface at a distance from another, along its normal. */
public record OffsetSurface(Surface basis, double distance) implements Surface {
    /** Returns the offset surface, as one of the same kind where that exists. */
    public static Surface of(Surface basis, double distance) {
        if (basis instanceof Plane plane) {
            return new Plane(Frame.of(
                    plane.frame().point(0, 0, distance),
                    plane.frame().z(),
                    plane.frame().x()));
        }
        if (basis instanceof Cone cone && cone.radius() + distance > 0) {
            double along = distance / Math.hypot(1, cone.slope());
            Frame frame = cone.frame();
            Frame moved = Frame.of(frame.point(0, 0, -along * cone.slope()), frame.z(), frame.x());
            return new Cone(moved, cone.radius() + along, cone.slope());
        }
        if (basis instanceof Sphere sphere && sphere.radius() + distance > 0) {
            return new Sphere(sphere.frame(), sphere.radius() + distance);
        }
        if (basis instanceof Torus torus && torus.minorRadius() + distance > 0) {
            return new Torus(torus.frame(), torus.majorRadius(), torus.minorRadius() + distance);
        }
        return new OffsetSurface(basis, distance);
    }

    @Override
    public Domain domain(int axis) {
        return basis.domain(axis);
    }

    @Override
    public Vector3d point(double u, double v) {
        return basis.point(u, v).fma(distance, normal(u, v));
    }

    /** Takes the normal from just inside the domain, where a pole on its border has one too. */
    @Override
    public Vector3d normal(double u, double v) {
        return basis.normal(inside(domain(U), u), inside(domain(V), v));
    }

    private static double inside(Domain domain, double value) {
        if (domain.isPeriodic() || !domain.isBounded()) {
            return value;
        }
        double margin = 1e-6 * domain.length();
        return Math.max(domain.start() + margin, Math.min(domain.end() - margin, value));
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        return basis.parametersOf(point);
    }

    @Override
    public Vector2d parametersNear(Vector3dc point, Vector2dc known) {
        return basis.parametersNear(point, known);
    }

    @Override
    public List<Pole> poles() {
        return basis.poles().stream()
                .map(pole -> new Pole(
                        pole.axis(),
                        pole.value(),
                        pole.axis() == U
                                ? point(pole.value(), domain(V).wrap(0))
                                : point(domain(U).wrap(0), pole.value())))
                .toList();
    }
}
