package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.PlaneAxes;
import dev.vitrine.cad.internal.solid.PointWelder;
import dev.vitrine.cad.internal.solid.csg.Cells.Cell;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/** Chooses the parts of both operands' faces that bound the result. */
final class Selection {
    private static final long STEPS_FOR_AN_EDGE = 20;

    private final Operation operation;
    private final Operand body;
    private final Operand tools;
    private final double tolerance;
    private final PointWelder welder;
    private final Budget budget;
    private final List<Piece> pieces = new ArrayList<>();

    Selection(Operation operation, Operand body, Operand tools, double tolerance, PointWelder welder, Budget budget) {
        this.operation = operation;
        this.body = body;
        this.tools = tools;
        this.tolerance = tolerance;
        this.welder = welder;
        this.budget = budget;
    }

    /** Returns the pieces. The body's come first, so that welding moves the tools' points and not the body's. */
    List<Piece> pieces() {
        for (Face face : body.faces) {
            rim(face).forEach(segment -> welder.add(segment.from()));
        }
        body.faces.forEach(face -> select(face, false));
        for (Face face : tools.faces) {
            if (operation == Operation.UNION || face.box.meets(body.tree.bounds())) {
                select(face, true);
            }
        }
        return pieces;
    }

    private void select(Face face, boolean ofTool) {
        var imprint = new Imprint(face, tolerance);
        tools.tree.search(face.box::meets, triangle -> {
            if (!ofTool || triangle.shell != face.shell) {
                imprint.add(triangle);
            }
        });
        if (ofTool) {
            body.tree.search(face.box::meets, imprint::add);
        }
        List<Segment> rim = rim(face);
        List<Segment> cuts = imprint.segments(rim);
        if (cuts.isEmpty()) {
            Vector3dc[] corners = face.triangles.get(0).corners;
            Vector3d middle =
                    new Vector3d(corners[0]).add(corners[1]).add(corners[2]).div(3);
            for (int copy = copies(face, ofTool, middle, imprint); copy > 0; copy--) {
                add(face, ofTool, edges(rim), true);
            }
            return;
        }
        cuts.addAll(0, rim);
        var axes = new PlaneAxes(face.origin, face.normal);
        var layers = new ArrayList<List<Cell>>();
        int count = 0;
        for (Cell cell : Cells.of(cuts, axes, tolerance, budget)) {
            Vector3d point = axes.lift(cell.inside());
            if (trianglesAt(ofTool ? tools : body, point, face, imprint).stream()
                    .anyMatch(hit -> face.equals(hit.face))) {
                count++;
                for (int layer = 0, copies = copies(face, ofTool, point, imprint); layer < copies; layer++) {
                    if (layer == layers.size()) {
                        layers.add(new ArrayList<>());
                    }
                    layers.get(layer).add(cell);
                }
            }
        }
        for (List<Cell> layer : layers) {
            boolean whole = layer.size() == count;
            add(face, ofTool, whole ? edges(rim) : edges(layer, axes), whole);
        }
    }

    private void add(Face face, boolean ofTool, List<Edge> edges, boolean whole) {
        budget.spend(STEPS_FOR_AN_EDGE * edges.size());
        int style = ofTool && operation != Operation.UNION ? body.faces.get(0).style : face.style;
        pieces.add(new Piece(face, ofTool && operation == Operation.DIFFERENCE, style, Edge.unmatched(edges), whole));
    }

    private List<Edge> edges(List<Segment> rim) {
        var edges = new ArrayList<Edge>(rim.size());
        rim.forEach(segment -> edges.add(new Edge(welder.add(segment.from()), welder.add(segment.to()))));
        return edges;
    }

    private List<Edge> edges(List<Cell> cells, PlaneAxes axes) {
        var edges = new ArrayList<Edge>();
        for (Cell cell : cells) {
            for (Coordinate[] ring : cell.rings()) {
                int from = welder.add(axes.lift(ring[0]));
                for (int i = 1; i < ring.length; i++) {
                    int to = welder.add(axes.lift(ring[i]));
                    edges.add(new Edge(from, to));
                    from = to;
                }
            }
        }
        return edges;
    }

    /**
     * Returns how often a point of a face is in the result, by what lies just beyond all the faces that coincide with it
     * there. A body may be solids that overlap, and a cut through them closes each.
     */
    private int copies(Face face, boolean ofTool, Vector3dc point, Imprint imprint) {
        List<Triangle> ofBody = trianglesAt(body, point, face, imprint);
        List<Triangle> ofTools = trianglesAt(tools, point, face, imprint);
        double highest = 0;
        double lowest = 0;
        for (List<Triangle> hits : List.of(ofBody, ofTools)) {
            for (Triangle hit : hits) {
                highest = Math.max(highest, hit.reach(point, face.normal));
                lowest = Math.min(lowest, hit.reach(point, face.normal));
            }
        }
        Vector3d front = new Vector3d(point).fma(highest + tolerance / 256, face.normal);
        Vector3d back = new Vector3d(point).fma(lowest - tolerance / 256, face.normal);
        if (!ofTool) {
            boolean inTools = tools.contains(operation == Operation.UNION ? front : back);
            return inTools == (operation == Operation.INTERSECTION) ? 1 : 0;
        }
        // Of faces that would coincide in the result, the body's stays, or else that of the first tool.
        if (ofTools.stream().anyMatch(hit -> hit.shell < face.shell && hit.areaVector.dot(face.normal) > 0)) {
            return 0;
        }
        double facing = operation == Operation.DIFFERENCE ? -1 : 1;
        int closed = (int) ofBody.stream()
                .filter(hit -> hit.areaVector.dot(face.normal) * facing > 0)
                .map(Triangle::face)
                .distinct()
                .count();
        int wanted =
                switch (operation) {
                    case DIFFERENCE -> body.depth(front);
                    case UNION -> body.contains(front) ? 0 : 1;
                    case INTERSECTION -> body.depth(back);
                };
        return wanted > closed && !tools.contains(front) ? wanted - closed : 0;
    }

    /** Returns an operand's triangles that lie in a face's plane and cover a point of it. */
    private List<Triangle> trianglesAt(Operand operand, Vector3dc point, Face face, Imprint imprint) {
        var hits = new ArrayList<Triangle>(2);
        var weights = new Vector3d();
        operand.tree.search(new Box().add(point).grow(tolerance)::meets, triangle -> {
            triangle.weights(point, face.normal, weights);
            if (Math.min(weights.x, Math.min(weights.y, weights.z)) > -1e-9
                    && Math.abs(triangle.reach(point, face.normal)) < 2 * tolerance
                    && imprint.isCoplanar(triangle.face())) {
                hits.add(triangle);
            }
        });
        return hits;
    }

    private static List<Segment> rim(Face face) {
        var rim = new ArrayList<Segment>();
        for (Triangle triangle : face.triangles) {
            for (int k = 0; k < 3; k++) {
                if (triangle.isRim(k)) {
                    rim.add(new Segment(triangle.corners[k], triangle.corners[(k + 1) % 3]));
                }
            }
        }
        return rim;
    }
}
