package dev.vitrine.view.internal.pick;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewSnap;
import dev.vitrine.view.ViewSnap.Kind;
import dev.vitrine.view.internal.mesh.FeatureEdges;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Gathers the points and the edges that pass near a ray, whether or not they can be seen. */
final class SnapCandidates {
    /** From how many logical pixels away a point holds. */
    static final double POINT_REACH = 10;

    private static final double EDGE_REACH = 6;

    /** An edge that looks shorter than this has no midpoint, which would crowd its ends. */
    private static final double SHORTEST_HALVED = 6 * POINT_REACH;

    final List<Candidate> points = new ArrayList<>();
    final List<Candidate> edges = new ArrayList<>();

    private final RaySpace ray;
    private final List<SectionPlane> sections;
    private final Vector3d start = new Vector3d();
    private final Vector3d along = new Vector3d();
    private final Vector3d scratch = new Vector3d();

    /**
     * A snap that may hold.
     *
     * @param drawnAt where the mesh has it, which for a circle is on a chord
     * @param rank its distance in logical pixels, and a trifle for its depth, so that of two in line the nearer wins
     */
    record Candidate(ViewSnap snap, Vector3dc drawnAt, double rank) {}

    SnapCandidates(RaySpace ray, List<SectionPlane> sections) {
        this.ray = ray;
        this.sections = sections;
    }

    void addFrom(ShownObject object) {
        FloatBuffer positions = object.geometry().positions();
        for (BrepEdge edge : FeatureEdges.of(object.geometry())) {
            if (!edge.isTangent()) {
                addEdge(object, positions, edge);
            }
        }
        if (!sections.isEmpty() && object.geometry().primitive() == Geometry.Primitive.TRIANGLES) {
            addCutEdges(object, positions);
        }
    }

    private void addEdge(ShownObject object, FloatBuffer positions, BrepEdge edge) {
        IntBuffer path = edge.vertices();
        SceneNode node = object.node();
        Vector3d first = vertex(object, positions, path.get(0));
        Vector3d last = vertex(object, positions, path.get(path.limit() - 1));
        Supplier<ExactShape> shape = () -> switch (edge.shape().kind()) {
            case LINE -> line(first, last);
            case CIRCLE -> Snap.placeRound(edge.shape(), object.transform());
            default -> ExactShape.OTHER;
        };
        if (!first.equals(last)) {
            addPoint(Kind.VERTEX, first, node, shape);
            addPoint(Kind.VERTEX, last, node, shape);
        }
        if (edge.shape().kind() == ExactShape.Kind.CIRCLE) {
            addPoint(
                    Kind.CENTER,
                    object.transform()
                            .transformPosition(new Vector3d(edge.shape().origin())),
                    node,
                    shape);
        } else if (edge.shape().kind() == ExactShape.Kind.LINE
                && pixelsFrom(first) + pixelsFrom(last) >= SHORTEST_HALVED) {
            addPoint(Kind.MIDPOINT, first.lerp(last, 0.5, new Vector3d()), node, shape);
        }
        Vector3d from = first;
        for (int i = 1; i < path.limit(); i++) {
            Vector3d to = vertex(object, positions, path.get(i));
            addSegment(from, to, node, shape);
            for (SectionPlane plane : sections) {
                Vector3d cut = crossing(plane, from, to);
                if (cut != null) {
                    addPoint(Kind.VERTEX, cut, node, shape);
                }
            }
            from = to;
        }
    }

    /** Adds the lines in which the sections cut the triangles. */
    private void addCutEdges(ShownObject object, FloatBuffer positions) {
        Matrix4d toRay = ray.from(object.transform());
        IntBuffer indices = object.geometry().indices();
        RunBoxes.BoxFilter near = (sides, at) -> ray.entry(toRay, sides, at, 2 * EDGE_REACH) < Double.POSITIVE_INFINITY;
        SceneSearch.boxesOf(object.geometry()).any(near, triangle -> {
            Vector3d[] corners = new Vector3d[3];
            Arrays.setAll(corners, i -> vertex(object, positions, indices.get(triangle * 3 + i)));
            for (SectionPlane plane : sections) {
                List<Vector3d> ends = new ArrayList<>();
                for (int i = 0; i < 3; i++) {
                    Optional.ofNullable(crossing(plane, corners[i], corners[(i + 1) % 3]))
                            .ifPresent(ends::add);
                }
                if (ends.size() == 2) {
                    addSegment(ends.get(0), ends.get(1), object.node(), () -> line(ends.get(0), ends.get(1)));
                }
            }
            return false;
        });
    }

    private static Vector3d vertex(ShownObject object, FloatBuffer positions, int vertex) {
        int at = vertex * 3;
        return object.transform()
                .transformPosition(new Vector3d(positions.get(at), positions.get(at + 1), positions.get(at + 2)));
    }

    private static ExactShape line(Vector3dc from, Vector3dc to) {
        Vector3d direction = to.sub(from, new Vector3d()).normalize();
        return direction.isFinite() ? new ExactShape(ExactShape.Kind.LINE, from, direction, 0) : ExactShape.OTHER;
    }

    private static @Nullable Vector3d crossing(SectionPlane plane, Vector3dc from, Vector3dc to) {
        double here = plane.distance(from);
        double there = plane.distance(to);
        return (here > 0) == (there > 0) ? null : from.lerp(to, here / (here - there), new Vector3d());
    }

    private void addPoint(Kind kind, Vector3dc point, SceneNode node, Supplier<ExactShape> shape) {
        if (isInReach(point)) {
            points.add(new Candidate(new Snap(kind, point, node, shape.get()), point, rank(point)));
        }
    }

    private void addSegment(Vector3dc from, Vector3dc to, SceneNode node, Supplier<ExactShape> shapeOfEdge) {
        from.sub(ray.origin, start).cross(ray.direction);
        to.sub(from, along).cross(ray.direction);
        double share = -start.dot(along) / along.lengthSquared();
        from.lerp(to, share > 0 ? Math.min(1, share) : 0, start);
        if (pixelsFrom(start) <= EDGE_REACH && isKept(start)) {
            var drawnAt = new Vector3d(start);
            ExactShape shape = shapeOfEdge.get();
            Vector3d point = drawnAt;
            if (shape.kind() == ExactShape.Kind.CIRCLE) {
                Vector3d spoke = drawnAt.sub(shape.origin(), new Vector3d());
                spoke.fma(-spoke.dot(shape.axis()), shape.axis())
                        .normalize(shape.radius())
                        .add(shape.origin());
                point = spoke.isFinite() ? spoke : drawnAt;
            }
            edges.add(new Candidate(new Snap(Kind.EDGE, point, node, shape), drawnAt, rank(drawnAt)));
        }
    }

    boolean isInReach(Vector3dc point) {
        return pixelsFrom(point) <= POINT_REACH && isKept(point);
    }

    private boolean isKept(Vector3dc point) {
        double slack = 1e-3 * ray.pixel(depth(point));
        return depth(point) >= 0 && sections.stream().allMatch(plane -> plane.distance(point) <= slack);
    }

    private double depth(Vector3dc point) {
        return point.sub(ray.origin, scratch).dot(ray.direction);
    }

    private double pixelsFrom(Vector3dc point) {
        double pixel = ray.pixel(depth(point));
        return point.sub(ray.origin, scratch).cross(ray.direction).length() / pixel;
    }

    private double rank(Vector3dc point) {
        return pixelsFrom(point) + 1e-5 * depth(point) / ray.pixel(depth(point));
    }
}
