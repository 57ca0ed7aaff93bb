package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.surface.Plane;
import java.util.List;
import org.joml.Vector3d;

/** Measures what the meshes of some faces enclose. */
public final class Volumes {
    private Volumes() {}

    /** Returns the signed volume within some faces, or 0 if the triangles are far from closed. */
    public static double of(List<FaceMesh> meshes) {
        Vector3d origin = null;
        var opening = new Vector3d();
        double area = 0;
        double volume = 0;
        for (FaceMesh mesh : meshes) {
            int[] indices = mesh.indices();
            for (int i = 0; i < indices.length; i += 3) {
                Vector3d corner = mesh.position(indices[i]);
                origin = origin == null ? new Vector3d(corner) : origin;
                Vector3d normal = doubleArea(mesh, i);
                opening.add(normal);
                area += normal.length();
                volume += normal.dot(corner.sub(origin)) / 6;
            }
        }
        return opening.length() * Math.sqrt(area) < Math.abs(volume) ? volume : 0;
    }

    /** Estimates, from how the normals turn along each side, by what fraction that differs from the exact volume. */
    static double relativeError(List<FaceMesh> meshes) {
        double missing = 0;
        for (FaceMesh mesh : meshes) {
            int[] indices = mesh.indices();
            for (int i = 0; i < indices.length && !(mesh.face().surface() instanceof Plane); i += 3) {
                double bulges = 0;
                for (int side = 0; side < 3; side++) {
                    int from = indices[i + side];
                    int to = indices[i + (side + 1) % 3];
                    bulges += mesh.normal(to)
                                    .sub(mesh.normal(from))
                                    .dot(mesh.position(to).sub(mesh.position(from)))
                            / 8;
                }
                missing += doubleArea(mesh, i).length() / 2 * bulges / 3;
            }
        }
        double volume = missing == 0 ? 0 : of(meshes);
        return volume == 0 ? 0 : Math.abs(missing / volume);
    }

    /** Returns the normal of the triangle that starts at an index, times twice its area. */
    private static Vector3d doubleArea(FaceMesh mesh, int first) {
        Vector3d corner = mesh.position(mesh.indices()[first]);
        return mesh.position(mesh.indices()[first + 1])
                .sub(corner)
                .cross(mesh.position(mesh.indices()[first + 2]).sub(corner));
    }
}
