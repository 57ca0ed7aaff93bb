package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Polyline.Node;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Circles, ellipses and fillets as polylines. */
public final class Arcs {
    private Arcs() {}

    /** Returns the whole ellipse about the origin of the xy plane, counter-clockwise. */
    public static Polyline ellipse(double radiusX, double radiusY, Fineness fineness) {
        if (!(radiusX > 0 && radiusY > 0)) {
            throw new ModellingException("a radius is not positive");
        }
        return arc(new Vector3d(), new Vector3d(radiusX, 0, 0), new Vector3d(0, radiusY, 0), 2 * Math.PI, fineness)
                .closed();
    }

    /** Returns the points {@code centre + u cos t + v sin t}, for t from zero to a positive angle. */
    public static Polyline arc(Vector3dc centre, Vector3dc u, Vector3dc v, double angle, Fineness fineness) {
        int count = fineness.segments(Math.max(u.length(), v.length()), angle);
        var nodes = new ArrayList<Node>(count + 1);
        for (int i = 0; i <= count; i++) {
            double cos = Math.cos(angle * i / count);
            double sin = Math.sin(angle * i / count);
            nodes.add(new Node(
                    new Vector3d(centre).fma(cos, u).fma(sin, v),
                    new Vector3d(v).mul(cos).fma(-sin, u).normalize()));
        }
        return new Polyline(nodes);
    }

    /**
     * Returns lines through points with their corners rounded. Fillets that do not fit on a side shrink until they do.
     *
     * @param radii the radius at each point, or zero for a sharp corner
     * @param closed whether a line leads from the last point back to the first
     */
    public static Polyline filleted(List<Vector3dc> points, double[] radii, boolean closed, Fineness fineness) {
        int count = points.size();
        var directions = new Vector3d[count];
        var lengths = new double[count];
        for (int i = 0; i < count; i++) {
            directions[i] = points.get((i + 1) % count).sub(points.get(i), new Vector3d());
            lengths[i] = directions[i].length();
            directions[i].div(lengths[i] > 0 ? lengths[i] : 1);
        }
        var turns = new double[count];
        var setbacks = new double[count];
        for (int i = closed ? 0 : 1; i < (closed ? count : count - 1); i++) {
            int before = (i + count - 1) % count;
            if (radii[i] > 0 && lengths[before] > 0 && lengths[i] > 0) {
                turns[i] = directions[before].angle(directions[i]);
                setbacks[i] = turns[i] > 1e-4 && turns[i] < Math.PI - 1e-4 ? radii[i] * Math.tan(turns[i] / 2) : 0;
            }
        }
        var builder = new PolylineBuilder(1e-3 * fineness.coincidence());
        for (int i = 0; i < count; i++) {
            if (setbacks[i] == 0) {
                builder.lineTo(points.get(i));
                continue;
            }
            int before = (i + count - 1) % count;
            double room = Math.min(
                    lengths[before] / (setbacks[before] + setbacks[i]),
                    lengths[i] / (setbacks[i] + setbacks[(i + 1) % count]));
            double share = Math.min(1, room);
            Vector3d along = directions[before];
            Vector3d inward = new Vector3d(directions[i])
                    .fma(-along.dot(directions[i]), along)
                    .normalize(share * radii[i]);
            Vector3d centre =
                    new Vector3d(points.get(i)).fma(-share * setbacks[i], along).add(inward);
            builder.append(
                    arc(centre, inward.negate(), along.mul(share * radii[i], new Vector3d()), turns[i], fineness));
        }
        return closed ? builder.build().closed() : builder.build();
    }
}
