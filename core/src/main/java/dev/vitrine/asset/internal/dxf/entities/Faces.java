package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Draws the entities that list their faces in one record: 3DFACE, SOLID, TRACE and MESH. */
final class Faces {
    private Faces() {}

    static void drawFace(Groups entity, Pen pen) {
        pen.face(List.of(entity.point(10), entity.point(11), entity.point(12), entity.point(entity.has(13) ? 13 : 12)));
    }

    /** The corners run in a Z, not round the outline. */
    static void drawSolid(Groups entity, Pen pen) {
        var ocs = new Ocs(entity);
        List<Vector3d> ring =
                List.of(entity.point(10), entity.point(11), entity.point(entity.has(13) ? 13 : 12), entity.point(12));

        for (List<Vector3d> part : untangle(ring)) {
            pen.prism(
                    part.stream()
                            .map(corner -> ocs.toWorld(new Vector3d(corner)))
                            .toList(),
                    ocs.extrusion());
        }
    }

    /** Returns a flat quad, or the two halves of the bow tie that it is if two of its sides cross. */
    private static List<List<Vector3d>> untangle(List<Vector3d> ring) {
        for (int side = 0; side < 2; side++) {
            Vector3d a = ring.get(side);
            Vector3d b = ring.get(side + 1);
            Vector3d c = ring.get(side + 2);
            Vector3d d = ring.get((side + 3) % 4);
            if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) {
                Vector3d knot = a.lerp(b, turn(c, d, a) / (turn(c, d, a) - turn(c, d, b)), new Vector3d());
                return List.of(List.of(d, a, knot), List.of(b, c, knot));
            }
        }
        return List.of(ring);
    }

    /** Returns twice the area of a triangle in the XY plane, which is positive for a turn to the left. */
    static double turn(Vector3d a, Vector3d b, Vector3d c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }

    /** Its list of faces gives for each a count, and that many numbers of vertices. */
    static void drawMesh(Groups entity, Pen pen) {
        // Before its subclass, code 92 is the size of a proxy's graphics.
        Groups subclass = entity.marked(100, "AcDbSubDMesh");
        Groups mesh = subclass.has(92) ? subclass : entity;
        List<Vector3d> points = mesh.from(92).before(93).points(10);
        double[] list = mesh.from(93).before(94).before(95).numbers(90);
        int end = (int) Math.min(list.length, mesh.number(93));
        if (mesh.before(92).integer(91) > 0) {
            pen.simplified("without its smoothing");
        }
        if (end <= 0 && !points.isEmpty()) {
            pen.damaged();
        }
        for (int at = 0; at < end; ) {
            int count = (int) list[at++];
            if (count < 1 || count > list.length - at) {
                pen.damaged();
                return;
            }
            var corners = new ArrayList<Vector3d>(count);
            for (int last = at + count; at < last; at++) {
                if (list[at] >= 0 && list[at] < points.size()) {
                    corners.add(points.get((int) list[at]));
                }
            }
            if (corners.size() == count) {
                pen.face(corners);
            } else {
                pen.damaged();
            }
        }
        if (mesh.from(95).integer(90) > 0) {
            pen.simplified("without the colours and materials of single faces");
        }
    }
}
