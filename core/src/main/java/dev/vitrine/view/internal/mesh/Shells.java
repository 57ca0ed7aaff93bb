package dev.vitrine.view.internal.mesh;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the volume of a mesh from its shells: the connected pieces, each a solid's outside or a cavity's wall. */
final class Shells {
    /** Each takes a pass over the triangles. Any more inward shells are taken for the cavities that they claim to be. */
    private static final int MOST_TESTED = 32;

    private final WeldedMesh mesh;

    /** A union-find forest of the vertices. */
    private final int[] parents;

    /** At each shell's root, its signed volume. */
    private final double[] volumes;

    private final Vector3d a = new Vector3d();
    private final Vector3d b = new Vector3d();
    private final Vector3d c = new Vector3d();
    private final Vector3d cross = new Vector3d();

    private Shells(WeldedMesh mesh) {
        this.mesh = mesh;
        parents = IntStream.range(0, mesh.positions.length / 3).toArray();
        volumes = new double[parents.length];
    }

    /** Returns the volume, whichever way the shells face; empty if one is open, or they enclose nothing. */
    static OptionalDouble volume(WeldedMesh mesh) {
        var shells = new Shells(mesh);
        return shells.connect() ? shells.sum() : OptionalDouble.empty();
    }

    private boolean connect() {
        var seams = new Seams(mesh);
        mesh.forEachEdge((low, high, uses, count) -> {
            int surplus = 0;
            for (int i = 0; i < count; i++) {
                surplus += uses[i] % 2 == 0 ? 1 : -1;
            }
            seams.add(low, high, surplus);
            join(low, high);
        });
        return seams.close(this::join);
    }

    private void join(int one, int other) {
        parents[root(other)] = root(one);
    }

    private int root(int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private OptionalDouble sum() {
        var apex = new Vector3d();
        double gross = 0;
        for (int triangle = 0; triangle < mesh.indices.length / 3; triangle++) {
            int shell = root(mesh.indices[triangle * 3]);
            // From a vertex of the shell, so that a far origin costs no digits.
            double volume = load(triangle, mesh.vertex(shell, apex)) / 6;
            volumes[shell] += volume;
            gross += Math.abs(volume);
        }
        int[] shells = IntStream.range(0, volumes.length)
                .filter(root -> volumes[root] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(root -> -Math.abs(volumes[root])))
                .mapToInt(Integer::intValue)
                .toArray();
        double total = 0;
        int tested = 0;
        for (int shell : shells) {
            boolean cavity =
                    volumes[shell] * volumes[shells[0]] < 0 && (tested++ >= MOST_TESTED || isInsideOthers(shell));
            total += Math.abs(volumes[shell]) * (cavity ? -1 : 1);
        }
        // Sheets that have each triangle from both sides are closed, but hold nothing.
        return total > 1e-9 * gross ? OptionalDouble.of(total) : OptionalDouble.empty();
    }

    /** Adds up the solid angles of the other shells' triangles, as seen from a vertex of this one. */
    private boolean isInsideOthers(int shell) {
        Vector3d point = mesh.vertex(shell);
        double angle = 0;
        for (int triangle = 0; triangle < mesh.indices.length / 3; triangle++) {
            if (root(mesh.indices[triangle * 3]) != shell) {
                double triple = load(triangle, point);
                double lengths = a.length() * b.length() * c.length();
                angle += 2
                        * Math.atan2(
                                triple,
                                lengths + a.dot(b) * c.length() + b.dot(c) * a.length() + c.dot(a) * b.length());
            }
        }
        return Math.abs(angle) > 3 * Math.PI;
    }

    /** Loads a triangle's corners as seen from a point, and returns their triple product. */
    private double load(int triangle, Vector3dc from) {
        mesh.vertex(mesh.indices[triangle * 3], a).sub(from);
        mesh.vertex(mesh.indices[triangle * 3 + 1], b).sub(from);
        mesh.vertex(mesh.indices[triangle * 3 + 2], c).sub(from);
        return a.dot(b.cross(c, cross));
    }
}
