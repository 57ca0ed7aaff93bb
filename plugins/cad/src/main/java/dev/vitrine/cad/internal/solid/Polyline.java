package dev.vitrine.cad.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A curve as chords, with the curve's own directions at their ends. A closed one ends where it starts.
 *
 * @param nodes at least two, with no two neighbours at one point
 */
public record Polyline(List<Node> nodes) {
    /**
     * A point of a curve. The two unit tangents differ at a corner.
     *
     * @param point where it is
     * @param arriving the direction just before it
     * @param leaving the direction just after it
     */
    public record Node(Vector3dc point, Vector3dc arriving, Vector3dc leaving) {
        /** Makes a point where the curve is smooth. */
        public Node(Vector3dc point, Vector3dc tangent) {
            this(point, tangent, tangent);
        }
    }

    /** Makes one, or throws a {@link ModellingException} if there are under two nodes. */
    public Polyline {
        if (nodes.size() < 2) {
            throw new ModellingException("a curve has no length");
        }
    }

    /** Returns straight lines through points, of which any that repeats the one before is left out. */
    public static Polyline through(List<? extends Vector3dc> points) {
        var builder = new PolylineBuilder(0);
        points.forEach(builder::lineTo);
        return builder.build();
    }

    /** Returns the first point. */
    public Vector3dc start() {
        return nodes.get(0).point();
    }

    /** Returns the last point. */
    public Vector3dc end() {
        return nodes.get(nodes.size() - 1).point();
    }

    /** Tells whether the curve ends at its start, but for rounding. */
    public boolean isClosed() {
        return start().distance(end()) <= 1e-6 * length();
    }

    /** Returns the length of the chords. */
    public double length() {
        double sum = 0;
        for (int i = 1; i < nodes.size(); i++) {
            sum += nodes.get(i).point().distance(nodes.get(i - 1).point());
        }
        return sum;
    }

    /** Returns the curve ending exactly at its start, with one more line if it is open. */
    public Polyline closed() {
        var ring = new ArrayList<>(
                isClosed()
                        ? nodes
                        : new PolylineBuilder(0).append(this).lineTo(start()).build().nodes);
        var seam = new Node(
                start(), ring.get(ring.size() - 1).arriving(), ring.get(0).leaving());
        ring.set(0, seam);
        ring.set(ring.size() - 1, seam);
        return new Polyline(ring);
    }

    /** Returns the points of a closed curve, each once. */
    public List<Vector3dc> ring() {
        var points = new ArrayList<Vector3dc>(nodes.size());
        for (int i = 0; i < nodes.size() - 1; i++) {
            points.add(nodes.get(i).point());
        }
        return points;
    }

    /** Returns the area that a closed curve in the xy plane encloses, which is negative if it runs clockwise. */
    public double signedArea() {
        Vector3dc origin = start();
        double sum = 0;
        for (int i = 2; i < nodes.size(); i++) {
            Vector3dc a = nodes.get(i - 1).point();
            Vector3dc b = nodes.get(i).point();
            sum += (a.x() - origin.x()) * (b.y() - origin.y()) - (a.y() - origin.y()) * (b.x() - origin.x());
        }
        return sum / 2;
    }

    /** Returns the curve from its end to its start. */
    public Polyline reversed() {
        var back = new ArrayList<Node>(nodes.size());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            back.add(new Node(
                    node.point(),
                    node.leaving().negate(new Vector3d()),
                    node.arriving().negate(new Vector3d())));
        }
        return new Polyline(back);
    }

    /** Returns a curve of the xy plane moved to its left by a distance, with mitred corners. */
    public Polyline offset(double distance) {
        var moved = new ArrayList<Node>(nodes.size());
        for (Node node : (isClosed() ? closed() : this).nodes) {
            Vector3d sum = node.arriving().add(node.leaving(), new Vector3d());
            double reach = distance / Math.max(0.05, sum.dot(node.leaving()));
            moved.add(new Node(
                    new Vector3d(-sum.y, sum.x, 0).mul(reach).add(node.point()), node.arriving(), node.leaving()));
        }
        return new Polyline(moved);
    }

    /** Returns the curve under an affine map. */
    public Polyline transformed(Matrix4dc matrix) {
        var moved = new ArrayList<Node>(nodes.size());
        for (Node node : nodes) {
            moved.add(new Node(
                    matrix.transformPosition(node.point(), new Vector3d()),
                    matrix.transformDirection(node.arriving(), new Vector3d()).normalize(),
                    matrix.transformDirection(node.leaving(), new Vector3d()).normalize()));
        }
        return new Polyline(moved);
    }
}
