package dev.vitrine.cad.internal.solid;

import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gives a faceted mesh normals that are smooth but for its creases. */
public final class Creases {
    private static final int MOST_FACES_AT_A_POINT = 512;

    private Creases() {}

    /**
     * Returns the mesh with new normals: at each corner the mean of the faces there that differ from its own by less
     * than an angle in radians. Large faces weigh more, so that a flat face beside a narrow fillet stays flat.
     */
    public static SolidMesh smooth(SolidMesh mesh, double angle) {
        int[] indices = mesh.indices();
        int[] pointOfCorner = weld(mesh);
        var last = new int[mesh.positions().length / 3];
        var counts = new int[last.length];
        var earlier = new int[indices.length];
        Arrays.fill(last, -1);
        for (int corner = 0; corner < indices.length; corner++) {
            earlier[corner] = last[pointOfCorner[corner]];
            last[pointOfCorner[corner]] = corner;
            counts[pointOfCorner[corner]]++;
        }
        var normals = new Vector3d[mesh.triangleCount()];
        var weights = new double[indices.length];
        for (int t = 0; t < normals.length; t++) {
            normals[t] = mesh.areaVector(t, new Vector3d());
            double area = normals[t].length();
            if (area > 0) {
                normals[t].div(area);
                weigh(mesh, t, area, weights);
            }
        }
        double leastCosine = Math.cos(angle);
        var builder = new SolidMeshBuilder();
        var vertices = new int[3];
        var position = new Vector3d();
        var sum = new Vector3d();
        for (int t = 0; t < normals.length; t++) {
            if (normals[t].lengthSquared() == 0) {
                continue;
            }
            for (int k = 0; k < 3; k++) {
                int point = pointOfCorner[3 * t + k];
                sum.zero();
                for (int c = last[point]; c >= 0 && counts[point] <= MOST_FACES_AT_A_POINT; c = earlier[c]) {
                    if (normals[c / 3].dot(normals[t]) >= leastCosine) {
                        sum.fma(weights[c], normals[c / 3]);
                    }
                }
                Vector3dc normal = sum.lengthSquared() > 0 ? sum.normalize() : normals[t];
                vertices[k] = builder.vertex(mesh.corner(3 * t + k, position), normal);
            }
            builder.triangle(vertices[0], vertices[1], vertices[2], mesh.styles()[t]);
        }
        return builder.build();
    }

    /** Weighs each corner by the triangle's area and by its angle, which makes up for the way a quad was split. */
    private static void weigh(SolidMesh mesh, int triangle, double area, double[] weights) {
        Vector3d a = mesh.corner(3 * triangle, new Vector3d());
        Vector3d b = mesh.corner(3 * triangle + 1, new Vector3d());
        Vector3d c = mesh.corner(3 * triangle + 2, new Vector3d());
        double ab = a.distanceSquared(b);
        double bc = b.distanceSquared(c);
        double ca = c.distanceSquared(a);
        weights[3 * triangle] = area * Math.atan2(2 * area, ab + ca - bc);
        weights[3 * triangle + 1] = area * Math.atan2(2 * area, ab + bc - ca);
        weights[3 * triangle + 2] = area * Math.atan2(2 * area, bc + ca - ab);
    }

    private static int[] weld(SolidMesh mesh) {
        double reach = Double.MIN_NORMAL;
        for (double coordinate : mesh.positions()) {
            reach = Math.max(reach, Math.abs(coordinate));
        }
        var welder = new PointWelder(1e-12 * reach);
        var points = new int[mesh.indices().length];
        var position = new Vector3d();
        Arrays.setAll(points, corner -> welder.add(mesh.corner(corner, position)));
        return points;
    }
}
