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
import org.joml.Vector4d;

/** Sweeps of a profile along a path, whose direction is the profile's z axis. Corners are mitred. */
public final class PathSweeps {
    /** A mitre reaches at most this many times as far as the profile. Sharper corners are bevelled. */
    private static final double MITRE_LIMIT = 8;

    private PathSweeps() {}

    /** Sweeps a disk, or a ring if the inner radius is positive, with as little twist as the path allows. */
    public static SolidMesh disk(Polyline path, double radius, double innerRadius, Fineness fineness) {
        return along(Profile.of(Region.disk(radius, innerRadius, fineness)), path, node -> new Vector3d());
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
                Station first = station(profile, node.point(), x, leaving, loop ? node.arriving() : leaving);
                stations.add(new Station(profile, first.placement(), leaving));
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

    /** Slides the points of a placed profile along the direction in which a path arrives at a node, onto the mitre. */
    public static Station mitred(Profile profile, Matrix4d placement, Node node) {
        Vector3dc direction = node.arriving();
        if (canMitre(direction, node.leaving())) {
            Vector3d mitre = direction.add(node.leaving(), new Vector3d());
            // Only the turn counts, so that a profile keeps any slant that it was given.
            Vector3d shear = mitre.div(direction.dot(mitre)).sub(direction);
            for (int column : new int[] {0, 1, 3}) {
                Vector3d v = placement.getColumn(column, new Vector3d());
                double slide = v.dot(shear) - (column == 3 ? node.point().dot(shear) : 0);
                placement.setColumn(column, new Vector4d(v.fma(-slide, direction), column == 3 ? 1 : 0));
            }
        }
        return new Station(profile, placement, direction, node.leaving());
    }

    private static Station station(
            Profile profile, Vector3dc point, Vector3dc x, Vector3dc direction, Vector3dc other) {
        Matrix4d placement = new Matrix4d()
                .set(new Matrix3d(x, direction.cross(x, new Vector3d()), direction))
                .setTranslation(point);
        return mitred(profile, placement, new Node(point, direction, other));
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
