package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Loft.Station;
import dev.vitrine.cad.internal.solid.Polyline.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sweeps of a profile along a path, whose direction is the profile's z axis. Corners are mitred. */
public final class PathSweeps {
    /** A mitre reaches at most this many times as far as the profile. Sharper corners are bevelled. */
    private static final double MITRE_LIMIT = 8;

    private PathSweeps() {}

    /** Sweeps a disk, or a ring if the inner radius is positive, with as little twist as the path allows. */
    public static SolidMesh disk(Polyline path, double radius, double innerRadius, Fineness fineness) {
        if (innerRadius >= radius) {
            throw new ModellingException("a swept disk's radius is not larger than its inner radius");
        }
        List<Polyline> holes = innerRadius > 0 ? List.of(Arcs.ellipse(innerRadius, innerRadius, fineness)) : List.of();
        Profile profile = Profile.of(Region.of(Arcs.ellipse(radius, radius, fineness), holes));
        return along(profile, path, node -> new Vector3d());
    }

    /**
     * Sweeps a profile whose x axis leans towards a reference direction.
     *
     * @param reference gives that direction at the node of some number; where it is zero or along the path, the axis is
     *     carried on from the node before
     */
    public static SolidMesh along(Profile profile, Polyline path, IntFunction<Vector3dc> reference) {
        boolean loop = path.isClosed() && path.nodes().size() > 3;
        List<Node> nodes = (loop ? path.closed() : path).nodes();
        var stations = new ArrayList<Station>(nodes.size());
        Vector3dc direction = nodes.get(0).leaving();
        Vector3d x = PlaneAxes.perpendicular(direction);
        var firstX = new Vector3d();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Vector3dc arriving = i == 0 ? direction : node.arriving();
            Vector3dc leaving = i == nodes.size() - 1 && !loop ? arriving : node.leaving();
            lean(carry(x, direction, arriving), reference.apply(i), arriving, i > 0);
            if (i == 0) {
                firstX.set(x);
                stations.add(station(profile, node.point(), x, leaving, loop ? node.arriving() : leaving));
            } else {
                stations.add(station(profile, node.point(), x, arriving, leaving));
                carry(x, arriving, leaving);
                if (!canMitre(arriving, leaving)) {
                    stations.add(station(profile, node.point(), x, leaving, leaving));
                }
            }
            direction = leaving;
        }
        boolean closed = loop && x.distance(firstX) < 1e-4;
        if (closed) {
            Station last = stations.get(stations.size() - 1);
            stations.set(
                    stations.size() - 1, new Station(profile, stations.get(0).placement(), last.arriving()));
        }
        return Loft.through(stations, closed);
    }

    /** Places the profile across one direction, and slides its points along that onto the mitre with another. */
    private static Station station(
            Profile profile, Vector3dc point, Vector3dc x, Vector3dc direction, Vector3dc other) {
        var u = new Vector3d(x);
        Vector3d v = direction.cross(x, new Vector3d());
        if (canMitre(direction, other)) {
            Vector3d mitre = direction.add(other, new Vector3d());
            u.fma(-u.dot(mitre) / direction.dot(mitre), direction);
            v.fma(-v.dot(mitre) / direction.dot(mitre), direction);
        }
        Matrix4d placement = new Matrix4d().set(new Matrix3d(u, v, direction)).setTranslation(point);
        return new Station(profile, placement, direction, other);
    }

    private static boolean canMitre(Vector3dc a, Vector3dc b) {
        return 1 + a.dot(b) > 2 / (MITRE_LIMIT * MITRE_LIMIT);
    }

    /** Turns an axis by the least rotation that takes one direction to another. */
    private static Vector3d carry(Vector3d x, Vector3dc from, Vector3dc to) {
        double sum = 1 + from.dot(to);
        if (sum > 1e-9) {
            double share = x.dot(to) / sum;
            x.fma(-share, from).fma(-share, to);
        }
        return x.fma(-x.dot(to), to).normalize();
    }

    /** Sets an axis to the part of a reference across a direction; a continued one never flips over. */
    private static void lean(Vector3d x, Vector3dc reference, Vector3dc direction, boolean continued) {
        Vector3d across = new Vector3d(reference).fma(-reference.dot(direction), direction);
        if (across.lengthSquared() > 1e-10 * reference.lengthSquared()) {
            across.normalize(continued && across.dot(x) < 0 ? -1 : 1, x);
        }
    }
}
