package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Polyline.Node;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Strings lines and curves together into a {@link Polyline}. */
public final class PolylineBuilder {
    private static final int MOST_NODES = 1 << 20;
    private static final int SLIGHT_GAP_IN_TOLERANCES = 100;

    private final double tolerance;
    private final List<Node> nodes = new ArrayList<>();

    /** Makes one for which points within a tolerance of the one before are that point. */
    public PolylineBuilder(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Starts at a point, or goes straight on to it. */
    public PolylineBuilder lineTo(Vector3dc point) {
        if (nodes.isEmpty()) {
            push(new Node(point, new Vector3d(1, 0, 0)));
        } else if (!isAt(point)) {
            Vector3d direction = point.sub(last().point(), new Vector3d()).normalize();
            leave(direction);
            push(new Node(point, direction));
        }
        return this;
    }

    /** Goes on along a curve to its next node. */
    public PolylineBuilder curveTo(Node node) {
        if (!nodes.isEmpty() && isAt(node.point())) {
            leave(node.leaving());
        } else {
            push(node);
        }
        return this;
    }

    /** Goes on along a whole curve. A gap before it is bridged by a line, unless it is slight beside the first chord. */
    public PolylineBuilder append(Polyline curve) {
        List<Node> added = curve.nodes();
        double slight = Math.min(
                SLIGHT_GAP_IN_TOLERANCES * tolerance,
                curve.start().distance(added.get(1).point()) / 8);
        if (nodes.isEmpty() || last().point().distance(curve.start()) > slight) {
            lineTo(curve.start());
        }
        leave(added.get(0).leaving());
        added.subList(1, added.size()).forEach(this::curveTo);
        return this;
    }

    /** Returns the curve so far, or throws a {@link ModellingException} if it has no length. */
    public Polyline build() {
        return new Polyline(List.copyOf(nodes));
    }

    private boolean isAt(Vector3dc point) {
        return last().point().distance(point) <= tolerance + 1e-14 * point.length();
    }

    private Node last() {
        return nodes.get(nodes.size() - 1);
    }

    private void leave(Vector3dc direction) {
        Node last = last();
        nodes.set(nodes.size() - 1, new Node(last.point(), nodes.size() == 1 ? direction : last.arriving(), direction));
    }

    private void push(Node node) {
        SolidMeshBuilder.requireFinite(node.point());
        if (nodes.size() == MOST_NODES) {
            throw new ModellingException("a curve needs more than " + MOST_NODES + " points");
        }
        nodes.add(node);
    }
}
