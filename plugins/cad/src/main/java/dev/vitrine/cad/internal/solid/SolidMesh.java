package dev.vitrine.cad.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Triangles in doubles, counter-clockwise from outside, with normals and style tags. Nobody changes its arrays. */
public final class SolidMesh {
    /** The tag of a triangle that has no style of its own. */
    public static final int NO_STYLE = -1;

    /** The mesh of nothing. */
    public static final SolidMesh EMPTY = new SolidMesh(new double[0], new float[0], new int[0], new int[0]);

    private final double[] positions;
    private final float[] normals;
    private final int[] indices;
    private final int[] styles;

    /** Takes over the arrays: three numbers a vertex in the first two, then three indices and one tag a triangle. */
    public SolidMesh(double[] positions, float[] normals, int[] indices, int[] styles) {
        if (normals.length != positions.length || indices.length != 3 * styles.length) {
            throw new IllegalArgumentException("A mesh needs a normal for each vertex and a style for each triangle.");
        }
        this.positions = positions;
        this.normals = normals;
        this.indices = indices;
        this.styles = styles;
    }

    /** Returns the triangles of all the meshes as one. */
    public static SolidMesh join(List<SolidMesh> meshes) {
        if (meshes.size() == 1) {
            return meshes.get(0);
        }
        int numbers = 0;
        int triangles = 0;
        for (SolidMesh mesh : meshes) {
            numbers += mesh.positions.length;
            triangles += mesh.triangleCount();
            SolidMeshBuilder.requireRoom(triangles);
        }
        var all = new SolidMesh(new double[numbers], new float[numbers], new int[3 * triangles], new int[triangles]);
        numbers = 0;
        triangles = 0;
        for (SolidMesh mesh : meshes) {
            System.arraycopy(mesh.positions, 0, all.positions, numbers, mesh.positions.length);
            System.arraycopy(mesh.normals, 0, all.normals, numbers, mesh.normals.length);
            System.arraycopy(mesh.styles, 0, all.styles, triangles, mesh.styles.length);
            for (int i = 0; i < mesh.indices.length; i++) {
                all.indices[3 * triangles + i] = mesh.indices[i] + numbers / 3;
            }
            numbers += mesh.positions.length;
            triangles += mesh.triangleCount();
        }
        return all;
    }

    /** Returns x, y and z of each vertex. */
    public double[] positions() {
        return positions;
    }

    /** Returns the unit normal of each vertex. */
    public float[] normals() {
        return normals;
    }

    /** Returns the three vertices of each triangle. */
    public int[] indices() {
        return indices;
    }

    /** Returns the tag of each triangle. */
    public int[] styles() {
        return styles;
    }

    /** Returns the number of triangles. */
    public int triangleCount() {
        return styles.length;
    }

    /** Tells whether there is no triangle. */
    public boolean isEmpty() {
        return styles.length == 0;
    }

    /** Reads the position of a corner; triangle t has the corners 3t to 3t + 2. */
    public Vector3d corner(int corner, Vector3d dest) {
        int at = 3 * indices[corner];
        return dest.set(positions[at], positions[at + 1], positions[at + 2]);
    }

    /** Reads the normal at a corner. */
    public Vector3d cornerNormal(int corner, Vector3d dest) {
        int at = 3 * indices[corner];
        return dest.set(normals[at], normals[at + 1], normals[at + 2]);
    }

    /** Works out a triangle's normal, with twice its area as the length. */
    public Vector3d areaVector(int triangle, Vector3d dest) {
        Vector3d first = corner(3 * triangle, new Vector3d());
        Vector3d side = corner(3 * triangle + 2, new Vector3d()).sub(first);
        return corner(3 * triangle + 1, dest).sub(first).cross(side);
    }

    /** Returns the mesh under an affine map. Faces still point outward after a mirror. */
    public SolidMesh transformed(Matrix4dc matrix) {
        Matrix3d normalMatrix = new Matrix3d(matrix).cofactor();
        boolean mirrors = matrix.determinant3x3() < 0;
        var moved = new double[positions.length];
        var turned = new float[normals.length];
        var v = new Vector3d();
        for (int i = 0; i < moved.length; i += 3) {
            matrix.transformPosition(v.set(positions[i], positions[i + 1], positions[i + 2]));
            moved[i] = v.x;
            moved[i + 1] = v.y;
            moved[i + 2] = v.z;
            double length = normalMatrix
                    .transform(v.set(normals[i], normals[i + 1], normals[i + 2]))
                    .length();
            v.mul(length == 0 ? 0 : (mirrors ? -1 : 1) / length);
            turned[i] = (float) v.x;
            turned[i + 1] = (float) v.y;
            turned[i + 2] = (float) v.z;
        }
        return new SolidMesh(moved, turned, mirrors ? rewound() : indices, styles);
    }

    /** Returns the mesh inside out. */
    public SolidMesh flipped() {
        var opposite = new float[normals.length];
        for (int i = 0; i < opposite.length; i++) {
            opposite[i] = -normals[i];
        }
        return new SolidMesh(positions, opposite, rewound(), styles);
    }

    /** Returns the mesh, flipped if it encloses a negative volume. */
    public SolidMesh outward() {
        return volume() < 0 ? flipped() : this;
    }

    /** Returns the mesh with a tag on each triangle that had none. */
    public SolidMesh styled(int style) {
        var tags = new int[styles.length];
        Arrays.setAll(tags, t -> styles[t] == NO_STYLE ? style : styles[t]);
        return new SolidMesh(positions, normals, indices, tags);
    }

    /** Returns the area of the triangles. */
    public double area() {
        var normal = new Vector3d();
        double sum = 0;
        for (int t = 0; t < styles.length; t++) {
            sum += areaVector(t, normal).length();
        }
        return sum / 2;
    }

    /** Returns the volume that a closed mesh encloses, which is negative if it is inside out. */
    public double volume() {
        var normal = new Vector3d();
        var point = new Vector3d();
        double sum = 0;
        for (int t = 0; t < styles.length; t++) {
            sum += corner(3 * t, point)
                    .sub(positions[0], positions[1], positions[2])
                    .dot(areaVector(t, normal));
        }
        return sum / 6;
    }

    private int[] rewound() {
        int[] reversed = indices.clone();
        for (int i = 0; i < reversed.length; i += 3) {
            reversed[i + 1] = indices[i + 2];
            reversed[i + 2] = indices[i + 1];
        }
        return reversed;
    }
}
