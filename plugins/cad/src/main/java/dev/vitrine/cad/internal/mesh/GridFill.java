package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.Segments;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.mesh.planar.HalfEdgeMesh;
import dev.vitrine.cad.internal.part21.Parallel;
import java.util.BitSet;
import org.joml.Vector3d;

/** Adds the grid's points to a face's triangulation, but for those that would crowd its boundary. */
final class GridFill {
    /** The least distance from the boundary, in cells. */
    private static final double MARGIN = 0.4;

    private final HalfEdgeMesh mesh;
    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    private GridFill(HalfEdgeMesh mesh, ParameterGrid grid) {
        this.mesh = mesh;
        columns = grid.cells(Surface.U);
        rows = grid.cells(Surface.V);
    }

    static void fill(HalfEdgeMesh mesh, ParameterGrid grid) {
        var fill = new GridFill(mesh, grid);
        if (fill.columns < 2 || fill.rows < 2) {
            return;
        }
        for (int edge = 0; edge < mesh.halfEdgeCount(); edge++) {
            if (mesh.twin(edge) == HalfEdgeMesh.NONE) {
                fill.keepClear(fill.point(mesh.start(edge)), fill.point(mesh.end(edge)));
            }
        }
        for (int triangle = mesh.pollChanged(); triangle != HalfEdgeMesh.NONE; triangle = mesh.pollChanged()) {
            fill.insertOne(triangle);
        }
        mesh.touchAll();
    }

    private Vector3d point(int index) {
        return new Vector3d(mesh.coordinate(index, 0), mesh.coordinate(index, 1), 0);
    }

    private void keepClear(Vector3d from, Vector3d to) {
        int steps = (int) (from.distance(to) * 4) + 1;
        var near = new Vector3d();
        for (int i = 0; i <= steps; i++) {
            from.lerp(to, (double) i / steps, near).round();
            if (near.x > 0 && near.y > 0 && near.x < columns && Segments.distance(near, from, to) < MARGIN) {
                taken.set((int) (near.y * columns + near.x));
            }
        }
    }

    /** Inserts a point that lies within a triangle: one near its middle, which keeps the flips few. */
    private void insertOne(int triangle) {
        Vector3d[] corners = {
            point(mesh.start(3 * triangle)), point(mesh.end(3 * triangle)), point(mesh.apex(3 * triangle))
        };
        int bottom = Math.max(1, (int) Math.ceil(Math.min(corners[0].y, Math.min(corners[1].y, corners[2].y))));
        int top = Math.min(rows - 1, (int) Math.max(corners[0].y, Math.max(corners[1].y, corners[2].y)));
        for (int i = 0; i <= top - bottom && mesh.height(3 * triangle) > 0; i++) {
            int row = fromTheMiddle(bottom, top, i);
            double left = Double.POSITIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (int side = 0; side < 3; side++) {
                Vector3d a = corners[side];
                Vector3d b = corners[(side + 1) % 3];
                if (a.y != b.y && (a.y - row) * (b.y - row) <= 0) {
                    double x = a.x + (b.x - a.x) * (row - a.y) / (b.y - a.y);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            int first = Math.max(1, (int) Math.ceil(left - 1e-12));
            int last = Math.min(columns - 1, (int) Math.floor(right + 1e-12));
            for (int k = 0; first <= last && k <= last - first; k++) {
                int column = fromTheMiddle(first, last, k);
                if (!taken.get(row * columns + column)) {
                    Parallel.checkCancelled();
                    taken.set(row * columns + column);
                    mesh.insert(triangle, column, row);
                    return;
                }
            }
        }
    }

    /** Counts through a range outwards from its middle. */
    private static int fromTheMiddle(int first, int last, int index) {
        return (first + last) / 2 + (index % 2 == 0 ? -index / 2 : (index + 1) / 2);
    }
}
