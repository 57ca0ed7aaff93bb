package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.CurveProjector;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A profile turned about an axis: u is the angle, and v the profile's parameter. */
public final class RevolvedSurface implements Surface {
    /** Where an endless profile is cut off. */
    private static final double FAR = 1e6;

    private final Curve profile;
    private final Frame frame;
    private final CurveProjector projector;
    private final List<Pole> poles;

    /** The profile as its distance from the axis and its height. */
    private record Meridian(Curve profile, Frame frame) implements Curve {
        @Override
        public Domain domain() {
            return profile.domain();
        }

        @Override
        public Vector3d point(double t) {
            return unturned(frame.toLocal(profile.point(t)));
        }

        @Override
        public Vector3d derivative(double t) {
            Vector3d local = frame.toLocal(profile.point(t));
            Vector3d slope = profile.derivative(t);
            double x = slope.dot(frame.x());
            double y = slope.dot(frame.y());
            double distance = Math.sqrt(local.x * local.x + local.y * local.y);
            return slope.set(distance > 0 ? (x * local.x + y * local.y) / distance : 0, 0, slope.dot(frame.z()));
        }
    }

    public RevolvedSurface(Curve profile, Vector3dc origin, Vector3dc axis) {
        this.profile = profile;
        frame = Frame.of(origin, axis, null);
        projector = new CurveProjector(new Meridian(profile, frame));
        poles = findPoles(profile, frame);
    }

    private static Vector3d unturned(Vector3dc local) {
        return new Vector3d(Math.sqrt(local.x() * local.x() + local.y() * local.y()), 0, local.z());
    }

    /** Finds where the profile meets the axis: where its shadow along the axis passes through the origin. */
    private static List<Pole> findPoles(Curve profile, Frame frame) {
        var shadow = new TransformedCurve(
                profile, new Matrix4d().scaling(1, 1, 0).mul(frame.matrix().invertAffine()));
        double[] probes = profile.domain().probes(32, 3);
        double[] distances =
                Arrays.stream(probes).map(t -> shadow.point(t).length()).toArray();
        List<Pole> poles = new ArrayList<>();
        for (int i = 0; i < probes.length; i++) {
            double before = distances[i == 0 ? 1 : i - 1];
            double after = distances[i == probes.length - 1 ? i - 1 : i + 1];
            if (distances[i] < before && distances[i] <= after) {
                double t = CurveProjector.descend(shadow, new Vector3d(), probes[i]);
                if (shadow.point(t).length() < 0.03 * Math.max(before, after)) {
                    poles.add(new Pole(V, t, profile.point(t)));
                }
            }
        }
        return List.copyOf(poles);
    }

    @Override
    public Domain domain(int axis) {
        return axis == U ? Domain.FULL_TURN : profile.domain();
    }

    @Override
    public Vector3d point(double u, double v) {
        return turned(profile.point(v).sub(frame.origin()), u).add(frame.origin());
    }

    @Override
    public Vector3d normal(double u, double v) {
        Vector3d around = frame.z().cross(profile.point(v).sub(frame.origin()), new Vector3d());
        return turned(around.cross(profile.derivative(v)), u).normalize();
    }

    private Vector3d turned(Vector3d vector, double angle) {
        double x = vector.dot(frame.x());
        double y = vector.dot(frame.y());
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return frame.direction(x * cos - y * sin, x * sin + y * cos, vector.dot(frame.z()));
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        Vector3d local = frame.toLocal(point);
        double v = projector.parameterOf(unturned(local));
        Vector3d start = frame.toLocal(profile.point(v));
        return new Vector2d(Math.atan2(local.y, local.x) - Math.atan2(start.y, start.x), v);
    }

    /** Returns the sheet that the boundary lies on, if the profile crosses the axis. */
    @Override
    public Surface fittedTo(List<List<Vector3dc>> boundary) {
        Domain domain = profile.domain();
        double start = domain.isBounded() ? domain.start() : -FAR;
        double end = domain.isBounded() ? domain.end() : FAR;
        double slack = domain.isBounded() ? 1e-4 * domain.length() : 0;
        List<Double> cuts =
                new ArrayList<>(poles.stream().map(Pole::value).sorted().toList());
        cuts.removeIf(cut -> domain.isPeriodic() && cut > end - slack && cuts.get(0) < start + slack);
        if (domain.isPeriodic() && !cuts.isEmpty()) {
            cuts.add(cuts.get(0) + domain.length());
        } else if (!domain.isPeriodic() && cuts.stream().anyMatch(cut -> cut > start + slack && cut < end - slack)) {
            cuts.add(0, start);
            cuts.add(end);
        } else {
            return this;
        }
        Surface best = this;
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (int i = 1; i < cuts.size(); i++) {
            if (cuts.get(i) - cuts.get(i - 1) > 1e-9 * (1 + Math.abs(cuts.get(i)))) {
                var sheet = new RevolvedSurface(
                        new TrimmedCurve(profile, cuts.get(i - 1), cuts.get(i)), frame.origin(), frame.z());
                double misfit = sheet.misfit(boundary);
                if (misfit < leastMisfit) {
                    best = sheet;
                    leastMisfit = misfit;
                }
            }
        }
        return best;
    }

    /** Adds up how far a boundary is from the surface. Of two sheets that coincide, it suits that which it runs round anticlockwise. */
    private double misfit(List<List<Vector3dc>> boundary) {
        var area = new Vector3d();
        boundary.forEach(loop -> area.add(Plane.areaVector(loop)));
        double misfit = 0;
        for (List<Vector3dc> loop : boundary) {
            for (Vector3dc point : loop) {
                Vector2d uv = parametersOf(point);
                misfit += point(uv.x, uv.y).distance(point)
                        + (normal(uv.x, uv.y).dot(area) < 0 ? 1e-3 * Math.sqrt(area.length()) : 0);
            }
        }
        return misfit;
    }

    @Override
    public List<Pole> poles() {
        return poles;
    }
}
