package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.scene.Geometry.Primitive;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The geometry nodes that have a Coordinate node: indexed and plain sets of faces, lines and points. */
final class CoordinateSets {
    private final X3dNode node;
    private final X3dWarnings warnings;
    private final double[] points;

    private CoordinateSets(X3dNode node, X3dWarnings warnings) {
        this.node = node;
        this.warnings = warnings;
        X3dNode coordinates = node.node("coord");
        points = coordinates == null ? new double[0] : coordinates.tuples("point", 3);
    }

    /** Returns null for any other node. */
    static @Nullable Faces of(X3dNode node, X3dWarnings warnings) {
        return new CoordinateSets(node, warnings).faces();
    }

    private @Nullable Faces faces() {
        int count = points.length / 3;
        return switch (node.type()) {
            case "IndexedFaceSet" -> faces(Primitive.TRIANGLES, node.ints("coordIndex"));
            case "IndexedLineSet" -> faces(Primitive.LINES, node.ints("coordIndex"));
            case "LineSet" -> faces(Primitive.LINES, runs("vertexCount"));
            case "PointSet" -> faces(Primitive.POINTS, Faces.inOrder(count, count));
            case "TriangleSet" -> faces(Primitive.TRIANGLES, Faces.inOrder(count, 3));
            case "QuadSet" -> faces(Primitive.TRIANGLES, Faces.inOrder(count, 4));
            case "IndexedTriangleSet" -> indexed(3);
            case "IndexedQuadSet" -> indexed(4);
            case "TriangleFanSet" -> triangles(runs("fanCount"), true);
            case "TriangleStripSet" -> triangles(runs("stripCount"), false);
            case "IndexedTriangleFanSet" -> triangles(node.ints("index"), true);
            case "IndexedTriangleStripSet" -> triangles(node.ints("index"), false);
            default -> null;
        };
    }

    private Faces faces(Primitive primitive, int[] corners) {
        return new Faces(primitive, points, corners).withAttributesOf(node, warnings);
    }

    /** Some exporters end each face with -1 here too. */
    private Faces indexed(int each) {
        int[] index =
                Arrays.stream(node.ints("index")).filter(point -> point != -1).toArray();
        if (index.length % each != 0) {
            node.warnOf("index");
        }
        int[] corners = Faces.inOrder(index.length, each);
        Arrays.setAll(corners, i -> corners[i] < 0 ? -1 : index[corners[i]]);
        return faces(Primitive.TRIANGLES, corners);
    }

    /** Returns the corners that take the points in order, in runs whose lengths a field gives. */
    private int[] runs(String field) {
        var corners = new IntList();
        int next = 0;
        for (int length : node.ints(field)) {
            if (length < 0 || length > points.length / 3 - next) {
                node.warnOf(field);
                break;
            }
            for (int i = 0; i < length; i++) {
                corners.add(next++);
            }
            corners.add(-1);
        }
        return corners.toArray();
    }

    private Faces triangles(int[] runs, boolean fans) {
        var corners = new IntList();
        var runOfTriangle = new IntList();
        for (int i = 0, start = 0, run = 0; i < runs.length; i++) {
            if (runs[i] == -1) {
                start = i + 1;
                run++;
            } else if (i - start >= 2) {
                int odd = fans ? 0 : (i - start) % 2;
                corners.add(runs[fans ? start : i - 2 + odd], runs[i - 1 - odd], runs[i]);
                corners.add(-1);
                runOfTriangle.add(run);
            }
        }
        Faces faces = faces(Primitive.TRIANGLES, corners.toArray());
        faces.colors = perTriangleOrRun(faces.colors, runOfTriangle);
        faces.normals = perTriangleOrRun(faces.normals, runOfTriangle);
        return faces;
    }

    /** Browsers differ on whether a face is a triangle or a whole strip, so the number of values decides. */
    private static Attribute perTriangleOrRun(Attribute attribute, IntList runOfTriangle) {
        return attribute.perVertex() || attribute.count() >= runOfTriangle.size()
                ? attribute
                : attribute.withIndex(runOfTriangle.toArray());
    }
}
