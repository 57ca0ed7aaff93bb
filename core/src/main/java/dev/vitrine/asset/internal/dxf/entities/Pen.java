package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.dxf.drawing.Batch;
import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Colors;
import dev.vitrine.asset.internal.dxf.drawing.Style;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.Triangulator;
import dev.vitrine.scene.Geometry.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws points, lines and polygons into a block, in one entity's style at a time. */
final class Pen {
    /** More than the indexed colours. Further ones go into the vertices, or a scan would have a material a point. */
    private static final int MAX_MATERIAL_COLORS = 300;

    /** Far inside a float's range, so that an insert's transform has room. */
    private static final double MAX_COORDINATE = 1e18;

    /** The entities that are drawn over each other, unlike the faces of a mesh. */
    private static final Set<String> FILLS = Set.of("HATCH", "SOLID", "TRACE");

    private final ModelBuilder model;
    private final Fills fills = new Fills();
    private final Triangulator triangulator = new Triangulator();
    private final IntList indices = new IntList();
    private final Set<Integer> materialColors = new HashSet<>();
    private Block block;
    private Style style;
    private String kind = "";
    private int vertexColor;
    private boolean damaged;
    private boolean crossing;
    private boolean overlapping;

    Pen(ModelBuilder model, Block block, Style style) {
        this.model = model;
        this.block = block;
        this.style = style;
    }

    /** Starts an entity of the type {@code newKind}. */
    void begin(String newKind, Block newBlock, Style newStyle) {
        kind = newKind;
        block = newBlock;
        style = newStyle;
        damaged = false;
        crossing = false;
        overlapping = false;
        setColor(newStyle.color());
    }

    void setColor(int color) {
        if (color >= 0 && materialColors.size() < MAX_MATERIAL_COLORS) {
            materialColors.add(color);
        }
        vertexColor = color;
        int shown = color < 0 || materialColors.contains(color) ? color : Colors.BY_VERTEX;
        style = shown == style.color() ? style : style.withColor(shown);
    }

    /** Counts the entity, once, as left out in whole or in part. */
    void damaged() {
        if (!damaged) {
            block.notDrawn().add("damaged " + kind);
        }
        damaged = true;
    }

    /** Counts the entity as left out, since its radius or its sweep is zero. */
    void empty() {
        block.notDrawn().add(kind + " of no size");
    }

    /** Counts the entity as drawn more plainly than the file says; {@code how} follows its type. */
    void simplified(String how) {
        block.simplified().add(kind + " " + how);
    }

    void point(Vector3d point) {
        indices.add(0);
        emit(Primitive.POINTS, List.of(point));
    }

    /** Draws a polyline. One whose points all coincide shows as a dot, as in CAD programs. */
    void line(List<Vector3d> points, boolean closed) {
        List<Vector3d> path = distinct(points, closed);
        if (path.size() == 1) {
            point(path.get(0));
            return;
        }
        int segments = closed && path.size() > 2 ? path.size() : path.size() - 1;
        for (int i = 0; i < segments; i++) {
            indices.add(i);
            indices.add((i + 1) % path.size());
        }
        emit(Primitive.LINES, path);
    }

    /** Draws a polyline, or the wall that it sweeps if the extrusion has a length. */
    void curve(List<Vector3d> points, boolean closed, Vector3dc extrusion) {
        if (extrusion.lengthSquared() == 0) {
            line(points, closed);
            return;
        }
        List<Vector3d> path = distinct(points, closed);
        int segments = closed && path.size() > 2 ? path.size() : path.size() - 1;
        if (segments == 0) {
            line(List.of(path.get(0), moved(path.get(0), extrusion)), false);
        }
        for (int i = 0; i < segments; i++) {
            Vector3d start = path.get(i);
            Vector3d end = path.get((i + 1) % path.size());
            face(List.of(start, end, moved(end, extrusion), moved(start, extrusion)));
        }
    }

    /** Fills a polygon, or the prism that it sweeps if the extrusion has a length. */
    void prism(List<Vector3d> corners, Vector3dc extrusion) {
        if (extrusion.lengthSquared() == 0) {
            face(corners);
            return;
        }
        var ring = new ArrayList<>(corners);
        if (normal(ring).dot(extrusion) < 0) {
            Collections.reverse(ring);
        }
        curve(ring, true, extrusion);
        face(ring.stream().map(corner -> moved(corner, extrusion)).toList());
        Collections.reverse(ring);
        face(ring);
    }

    /** Fills a polygon. One of fewer than three distinct corners shows as a line or a dot. */
    void face(List<Vector3d> corners) {
        face(corners, List.of());
    }

    void face(List<Vector3d> outline, List<List<Vector3d>> holes) {
        List<Vector3d> corners = distinct(outline, true);
        if (corners.size() < 3) {
            line(corners, false);
            return;
        }
        addRing(corners, 0);
        for (List<Vector3d> hole : holes) {
            List<Vector3d> ring = distinct(hole, true);
            triangulator.beginHole();
            addRing(ring, corners.size());
            corners.addAll(ring);
        }
        // A bent quad may look crossed, and CAD programs too show it as any two triangles.
        if (!triangulator.triangulate(indices) && corners.size() > 4 && !crossing) {
            crossing = true;
            simplified("that crosses itself and may be filled wrongly");
        }
        int color = vertexColor == Colors.BY_LAYER ? style.layer().color() : vertexColor;
        if (FILLS.contains(kind) && !indices.isEmpty() && fills.add(block, color, corners, indices) && !overlapping) {
            overlapping = true;
            simplified("that overlaps another fill and may flicker");
        }
        emit(Primitive.TRIANGLES, corners);
    }

    private void addRing(List<Vector3d> ring, int first) {
        for (int i = 0; i < ring.size(); i++) {
            Vector3d corner = ring.get(i);
            triangulator.add(first + i, corner.x, corner.y, corner.z);
        }
    }

    private void emit(Primitive primitive, List<Vector3d> points) {
        if (!inRange(points)) {
            damaged();
        } else if (!indices.isEmpty()) {
            model.reserveMemory(3L * Float.BYTES * points.size() + (long) Integer.BYTES * indices.size());
            Batch batch = block.batches().near(style, primitive, points.get(0));
            int first = batch.nextVertex();
            for (Vector3d point : points) {
                batch.addVertex(point);
                if (style.color() == Colors.BY_VERTEX) {
                    batch.addColor(vertexColor);
                }
            }
            for (int i = 0; i < indices.size(); i++) {
                batch.addIndex(first + indices.get(i));
            }
        }
        indices.clear();
    }

    private static boolean inRange(List<Vector3d> points) {
        for (Vector3d point : points) {
            if (!(point.lengthSquared() < MAX_COORDINATE * MAX_COORDINATE)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a new list without the points that repeat their neighbour. */
    static List<Vector3d> distinct(List<Vector3d> points, boolean closed) {
        var kept = new ArrayList<Vector3d>(points.size());
        for (Vector3d point : points) {
            if (kept.isEmpty() || point.distanceSquared(kept.get(kept.size() - 1)) != 0) {
                kept.add(point);
            }
        }
        if (closed && kept.size() > 1 && kept.get(0).distanceSquared(kept.get(kept.size() - 1)) == 0) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    private static Vector3d normal(List<Vector3d> ring) {
        var sum = new Vector3d();
        for (int i = 2; i < ring.size(); i++) {
            Vector3d side = ring.get(i - 1).sub(ring.get(0), new Vector3d());
            sum.add(side.cross(ring.get(i).sub(ring.get(0), new Vector3d())));
        }
        return sum;
    }

    private static Vector3d moved(Vector3dc point, Vector3dc offset) {
        return point.add(offset, new Vector3d());
    }
}
