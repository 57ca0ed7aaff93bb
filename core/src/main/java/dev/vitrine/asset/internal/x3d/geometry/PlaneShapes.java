package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.Geometry.Primitive;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The nodes of the Geometry2D component, which lie in the plane z = 0. */
final class PlaneShapes {
    private static final double TURN = 2 * Math.PI;

    private final DoubleList points = new DoubleList();

    private PlaneShapes() {}

    /** Returns null for any other node. */
    static @Nullable Faces of(X3dNode node) {
        var shape = new PlaneShapes();
        return switch (node.type()) {
            case "Arc2D" -> shape.arc(node).whole(Primitive.LINES);
            case "ArcClose2D" -> shape.closedArc(node);
            case "Circle2D" -> shape.arc(node.number("radius", 1), 0, TURN).whole(Primitive.LINES);
            case "Disk2D" -> shape.disk(node.number("innerRadius", 0), node.number("outerRadius", 1));
            case "Polyline2D" -> shape.add(node.tuples("lineSegments", 2)).whole(Primitive.LINES);
            case "Polypoint2D" -> shape.add(node.tuples("point", 2)).whole(Primitive.POINTS);
            case "Rectangle2D" -> {
                double[] size = node.tuple("size", 2, 2);
                double x = size[0] / 2;
                double y = size[1] / 2;
                yield shape.add(-x, -y, x, -y, x, y, -x, y).surface(Faces.inOrder(4, 4));
            }
            case "TriangleSet2D" -> shape.add(node.tuples("vertices", 2)).surface(Faces.inOrder(shape.count(), 3));
            default -> null;
        };
    }

    private PlaneShapes add(double... pairs) {
        for (int i = 0; i + 1 < pairs.length; i += 2) {
            points.add(pairs[i], pairs[i + 1], 0);
        }
        return this;
    }

    private static double sweep(X3dNode node) {
        double sweep = node.angle("endAngle", Math.PI / 2) - node.angle("startAngle", 0);
        sweep -= Math.floor(sweep / TURN) * TURN;
        // Files round a full turn up as often as down.
        return sweep < 1e-4 || sweep > TURN - 1e-4 ? TURN : sweep;
    }

    private PlaneShapes arc(X3dNode node) {
        return arc(node.number("radius", 1), node.angle("startAngle", 0), sweep(node));
    }

    private PlaneShapes arc(double radius, double start, double sweep) {
        int segments = (int) Math.max(2, Math.ceil(sweep / TURN * Solids.SEGMENTS - 1e-3));
        for (int i = 0; i <= segments; i++) {
            double angle = start + (sweep * ((double) i / segments)) % TURN;
            add(radius * Math.cos(angle), radius * Math.sin(angle));
        }
        return this;
    }

    private Faces closedArc(X3dNode node) {
        arc(node);
        if (sweep(node) == TURN) {
            points.truncate(points.size() - 3);
        } else if (!node.string("closureType").contains("CHORD")) {
            add(0, 0);
        }
        return surface(Faces.inOrder(count(), count()));
    }

    private Faces disk(double inner, double outer) {
        arc(outer, 0, TURN);
        if (inner == outer) {
            return whole(Primitive.LINES);
        } else if (inner == 0) {
            return surface(Faces.inOrder(Solids.SEGMENTS, Solids.SEGMENTS));
        }
        int hole = count();
        arc(inner, 0, TURN);
        var corners = new IntList();
        for (int i = 0; i < Solids.SEGMENTS; i++) {
            Faces.addQuad(corners, i, i + 1, hole + i + 1, hole + i);
        }
        return surface(corners.toArray());
    }

    private int count() {
        return points.size() / 3;
    }

    private Faces whole(Primitive primitive) {
        return new Faces(primitive, points.toArray(), Faces.inOrder(count(), count()));
    }

    /** A texture is stretched over the shape's bounds. */
    private Faces surface(int[] corners) {
        var faces = new Faces(Primitive.TRIANGLES, points.toArray(), corners);
        double[] uvs = new double[count() * 2];
        for (int axis = 0; axis < 2; axis++) {
            var range = new DoubleSummaryStatistics();
            for (int i = 0; i < count(); i++) {
                range.accept(points.get(i * 3 + axis));
            }
            for (int i = 0; i < count(); i++) {
                uvs[i * 2 + axis] = (points.get(i * 3 + axis) - range.getMin()) / (range.getMax() - range.getMin());
            }
        }
        faces.uvs = Attribute.perPoint(uvs, 2);
        return faces;
    }
}
