package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.joml.Vector3d;

/** Fills solid hatches, with their islands, and outlines those that have a pattern. */
final class Hatches {
    /** Finding the islands costs the number of paths times that of all their points. */
    private static final long MAX_NESTING_WORK = 20_000_000;

    private static final int OUTER_STYLE = 1;
    private static final int IGNORE_STYLE = 2;

    private Hatches() {}

    static void draw(Groups entity, Pen pen) {
        var ocs = new Ocs(entity);
        double elevation = entity.before(91).number(30);
        var rings = new ArrayList<List<Vector3d>>();
        for (Groups path : entity.from(91).before(75).before(98).split(92)) {
            List<Vector3d> ring = HatchBoundary.points(path, pen);
            ring.forEach(point -> point.z = elevation);
            if (ring.size() > 2) {
                rings.add(ring);
            }
        }
        long work = rings.size() * rings.stream().mapToLong(List::size).sum();
        if (rings.isEmpty()) {
            pen.damaged();
        } else if (!entity.flag(70, 1) || work > MAX_NESTING_WORK) {
            pen.simplified("as an outline");
            rings.forEach(ring -> pen.line(ocs.toWorld(ring), true));
        } else {
            if (entity.flag(450, 1)) {
                pen.simplified("without its gradient");
            }
            fill(rings, entity.integer(75), ocs, pen);
        }
    }

    /** A path inside an even number of others is an outline, and those directly inside it are its holes. */
    private static void fill(List<List<Vector3d>> rings, int style, Ocs ocs, Pen pen) {
        double[] areas = rings.stream().mapToDouble(Hatches::area).toArray();
        int[] depths = new int[rings.size()];
        var holes = new HashMap<Integer, List<List<Vector3d>>>();
        for (int inner = 0; inner < rings.size(); inner++) {
            int parent = -1;
            for (int outer = 0; outer < rings.size(); outer++) {
                if (areas[outer] > areas[inner] && encloses(rings.get(outer), rings.get(inner))) {
                    depths[inner]++;
                    parent = parent < 0 || areas[outer] < areas[parent] ? outer : parent;
                }
            }
            if (depths[inner] % 2 == 1 && style != IGNORE_STYLE) {
                holes.computeIfAbsent(parent, unused -> new ArrayList<>()).add(rings.get(inner));
            }
        }
        rings.forEach(ocs::toWorld);
        boolean outermostOnly = style == OUTER_STYLE || style == IGNORE_STYLE;
        for (int i = 0; i < rings.size(); i++) {
            if (outermostOnly ? depths[i] == 0 : depths[i] % 2 == 0) {
                pen.face(rings.get(i), holes.getOrDefault(i, List.of()));
            }
        }
    }

    /** Three corners vote, since paths may touch. */
    private static boolean encloses(List<Vector3d> outer, List<Vector3d> inner) {
        int votes = 0;
        for (int i = 0; i < 3; i++) {
            votes += contains(outer, inner.get(i * inner.size() / 3)) ? 1 : 0;
        }
        return votes > 1;
    }

    private static boolean contains(List<Vector3d> ring, Vector3d point) {
        boolean inside = false;
        Vector3d from = ring.get(ring.size() - 1);
        for (Vector3d to : ring) {
            if ((from.y > point.y) != (to.y > point.y)) {
                inside ^= point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y);
            }
            from = to;
        }
        return inside;
    }

    private static double area(List<Vector3d> ring) {
        double sum = 0;
        for (int i = 2; i < ring.size(); i++) {
            sum += Faces.turn(ring.get(0), ring.get(i - 1), ring.get(i));
        }
        return Math.abs(sum) / 2;
    }
}
