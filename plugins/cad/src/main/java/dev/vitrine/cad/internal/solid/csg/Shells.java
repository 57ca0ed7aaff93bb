package dev.vitrine.cad.internal.solid.csg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the connected shells of a mesh, and turns their triangles to face outward. */
final class Shells {
    private record Shell(List<Triangle> triangles, Box box, double volume, boolean closed) {}

    private Shells() {}

    /**
     * Links neighbours, orients the triangles and numbers their shells.
     *
     * @return the number after that of the last shell
     */
    static int orient(List<Triangle> triangles, int pointCount, int firstNumber, Budget budget) {
        link(triangles, pointCount, budget);
        var shells = new ArrayList<Shell>();
        for (Triangle seed : triangles) {
            if (seed.shell < 0) {
                shells.add(spread(seed, firstNumber + shells.size(), triangles.get(0).corners[0]));
            }
        }
        // Open shells make sense only together, as the faces of touching solids do.
        double openSign = shells.stream()
                                .filter(shell -> !shell.closed())
                                .mapToDouble(Shell::volume)
                                .sum()
                        < 0
                ? -1
                : 1;
        boolean anyInward = shells.stream().anyMatch(shell -> shell.volume() < 0);
        for (Shell shell : shells) {
            if (shell.closed() ? anyInward && isInsideOut(shell, shells, budget) : openSign < 0) {
                shell.triangles().forEach(Triangle::flip);
            }
        }
        return firstNumber + shells.size();
    }

    /** A shell within one of the opposite sense is a void, and belongs inside out. */
    private static boolean isInsideOut(Shell shell, List<Shell> shells, Budget budget) {

        budget.spend(shells.size());
        Shell outermost = shell;
        for (Shell other : shells) {
            if (other.box().contains(outermost.box())) {
                outermost = other;
            }
        }
        return outermost.volume() < 0;
    }

    private static void link(List<Triangle> triangles, int pointCount, Budget budget) {
        var lastAtPoint = new int[pointCount];
        var earlier = new int[3 * triangles.size()];
        var ends = new int[earlier.length];
        Arrays.fill(lastAtPoint, -1);
        for (int side = 0; side < earlier.length; side++) {
            Edge edge = triangles.get(side / 3).side(side % 3);
            // The higher number is seldom the hub of a fan, which would make for a long list.
            int high = Math.max(edge.from(), edge.to());
            ends[side] = Math.min(edge.from(), edge.to());
            earlier[side] = lastAtPoint[high];
            lastAtPoint[high] = side;
        }
        for (int last : lastAtPoint) {
            for (int side = last; side >= 0; side = earlier[side]) {
                int twins = 0;
                int twin = -1;
                int steps = 0;
                for (int other = last; other >= 0; other = earlier[other], steps++) {
                    if (other != side && ends[other] == ends[side]) {
                        twins++;
                        twin = other;
                    }
                }
                budget.spend(steps / 8);
                if (twins == 1) {
                    triangles.get(side / 3).neighbours[side % 3] = triangles.get(twin / 3);
                }
            }
        }
    }

    /** Collects a shell, and winds it all the way that most of its area was wound. */
    private static Shell spread(Triangle seed, int number, Vector3dc origin) {
        var members = new ArrayList<>(List.of(seed));
        seed.shell = number;
        double vote = seed.areaVector.length();
        boolean closed = true;
        var box = new Box();
        double volume = 0;
        var offset = new Vector3d();
        for (int i = 0; i < members.size(); i++) {
            Triangle triangle = members.get(i);
            box.add(triangle.box);
            volume += triangle.corners[0].sub(origin, offset).dot(triangle.areaVector);
            for (int k = 0; k < 3; k++) {
                Triangle next = triangle.neighbours[k];
                closed &= next != null;
                if (next != null && next.shell < 0) {
                    boolean against = next.runs(triangle.points[k], triangle.points[(k + 1) % 3]);
                    if (against) {
                        next.flip();
                    }
                    vote += (against ? -1 : 1) * next.areaVector.length();
                    next.shell = number;
                    members.add(next);
                }
            }
        }
        if (vote < 0) {
            members.forEach(Triangle::flip);
        }
        return new Shell(members, box, vote < 0 ? -volume : volume, closed);
    }
}
