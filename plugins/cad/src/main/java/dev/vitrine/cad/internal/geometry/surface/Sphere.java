package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A sphere: u is the longitude about a frame's Z, and v the latitude. */
public record Sphere(Frame frame, double radius) implements Surface {
    private static final Domain LATITUDE = new Domain(-Math.PI / 2, Math.PI / 2, false, 0);

    /** A side of a loop that spans more longitude than this passes too near a pole. */
    private static final double WIDEST_STEP = Math.toRadians(25);

    public Sphere {
        GeometryException.requirePositive("a radius", radius);
    }

    @Override
    public Domain domain(int axis) {
        return axis == U ? Domain.FULL_TURN : LATITUDE;
    }

    @Override
    public Vector3d point(double u, double v) {
        return normal(u, v).mul(radius).add(frame.origin());
    }

    @Override
    public Vector3d normal(double u, double v) {
        double parallel = Math.cos(v);
        return frame.direction(parallel * Math.cos(u), parallel * Math.sin(u), Math.sin(v));
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        Vector3d local = frame.toLocal(point);
        return new Vector2d(
                Math.atan2(local.y, local.x), Math.atan2(local.z, Math.sqrt(local.x * local.x + local.y * local.y)));
    }

    @Override
    public List<Pole> poles() {
        return List.of(
                new Pole(V, LATITUDE.start(), frame.point(0, 0, -radius)),
                new Pole(V, LATITUDE.end(), frame.point(0, 0, radius)));
    }

    /** Turns the poles away from the boundary, unless it meets them along meridians. */
    @Override
    public Surface fittedTo(List<List<Vector3dc>> boundary) {
        Sphere best = this;
        double bestStep = widestStep(boundary, true);
        List<Vector3dc> axes = new ArrayList<>();
        boundary.stream().limit(4).forEach(loop -> axes.add(Plane.areaVector(loop)));
        for (int i = 1; i < 27; i++) {
            axes.add(frame.direction(i % 3 - 1, i / 3 % 3 - 1, i < 9 ? 0.1 : i < 18 ? 0.6 : 2));
        }
        for (int i = 0; i < axes.size() && bestStep > WIDEST_STEP; i++) {
            var turned = new Sphere(Frame.of(frame.origin(), axes.get(i), frame.x()), radius);
            double step = turned.widestStep(boundary, false);
            if (step < bestStep) {
                best = turned;
                bestStep = step;
            }
        }
        return best;
    }

    private double widestStep(List<List<Vector3dc>> boundary, boolean mayMeetPoles) {
        double widest = 0;
        for (List<Vector3dc> loop : boundary) {
            Vector2d from = parametersOf(loop.get(loop.size() - 1));
            for (Vector3dc point : loop) {
                Vector2d to = parametersOf(point);
                if (Math.max(Math.abs(from.y), Math.abs(to.y)) < LATITUDE.end() - 1e-5) {
                    widest = Math.max(widest, Math.abs(Domain.FULL_TURN.nearest(to.x, from.x) - from.x));
                } else if (!mayMeetPoles) {
                    return Math.PI;
                }
                from = to;
            }
        }
        return widest;
    }

    @Override
    public ExactShape shape() {
        return new ExactShape(ExactShape.Kind.SPHERE, frame.origin(), frame.z(), radius);
    }
}
