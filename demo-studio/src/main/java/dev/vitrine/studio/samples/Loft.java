package dev.vitrine.studio.samples;

import dev.vitrine.studio.samples.Shape.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/**
 * Stretches a surface over closed rings of equally many points. It faces outwards when the rings run anticlockwise
 * as seen from the next one. A ring shrunk to a point closes an end. Edges sharper than 41 degrees stay sharp.
 */
final class Loft {
    private static final double NO_AREA = 1e-12;

    private record Corner(int ring, int point, int smoothFaces) {}

    private final List<List<Vector3d>> rings;
    private final double creaseCosine;
    private final int points;
    private final double[] distances;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Integer> indices = new ArrayList<>();
    private final Map<Corner, Integer> made = new HashMap<>();

    private Loft(List<List<Vector3d>> rings, double creaseDegrees) {
        creaseCosine = StrictMath.cos(Math.toRadians(creaseDegrees));
        this.rings = rings;
        points = rings.get(0).size();
        distances = new double[rings.size()];
        for (int ring = 1; ring < rings.size(); ring++) {
            distances[ring] = distances[ring - 1] + at(ring, 0).distance(at(ring - 1, 0));
        }
    }

    /** The texture goes once around, with its top on the last ring. */
    static Shape over(List<List<Vector3d>> rings) {
        return new Loft(rings, 41).shape();
    }

    /** As {@link #over}, but every edge stays sharp. */
    static Shape faceted(List<List<Vector3d>> rings) {
        return new Loft(rings, 1).shape();
    }

    private Shape shape() {
        for (int ring = 0; ring + 1 < rings.size(); ring++) {
            for (int point = 0; point < points; point++) {
                quad(ring, point);
            }
        }
        return new Shape(vertices, indices);
    }

    private Vector3d at(int ring, int point) {
        return new Vector3d(rings.get(ring).get(Math.floorMod(point, points)));
    }

    private void quad(int ring, int point) {
        Vector3d face = area(ring, point);
        for (int[][] triangle : new int[][][] {{{0, 0}, {0, 1}, {1, 1}}, {{0, 0}, {1, 1}, {1, 0}}}) {
            Vector3d a = at(ring, point);
            Vector3d b = at(ring + triangle[1][0], point + triangle[1][1]);
            Vector3d c = at(ring + triangle[2][0], point + triangle[2][1]);
            if (b.sub(a).cross(c.sub(a)).length() > NO_AREA) {
                for (int[] offset : triangle) {
                    indices.add(vertex(ring + offset[0], point + offset[1], face));
                }
            }
        }
    }

    /** Returns a quad's normal, as long as twice its area. */
    private Vector3d area(int ring, int point) {
        if (ring < 0 || ring + 1 >= rings.size()) {
            return new Vector3d();
        }
        Vector3d diagonal = at(ring + 1, point + 1).sub(at(ring, point));
        return diagonal.cross(at(ring + 1, point).sub(at(ring, point + 1)));
    }

    private int vertex(int ring, int point, Vector3d face) {
        var normal = new Vector3d();
        int smoothFaces = 0;
        for (int neighbour = 0; neighbour < 4; neighbour++) {
            Vector3d other = area(ring - neighbour / 2, point - neighbour % 2);
            if (other.length() > NO_AREA && other.angleCos(face) > creaseCosine) {
                normal.add(other);
                smoothFaces |= 1 << neighbour;
            }
        }
        return made.computeIfAbsent(new Corner(ring, point, smoothFaces), corner -> {
            double v = 1 - distances[ring] / distances[distances.length - 1];
            vertices.add(new Vertex(at(ring, point), normal.normalize(), (double) point / points, v, null));
            return vertices.size() - 1;
        });
    }
}
