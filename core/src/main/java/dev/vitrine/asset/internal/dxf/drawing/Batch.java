package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.Welding;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Geometry.Primitive;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Primitives of one kind that become one geometry. Their floats are relative to an origin near them. */
public final class Batch {
    private final Primitive primitive;
    private final Vector3d origin;
    private FloatList positions = new FloatList();
    private IntList indices = new IntList();
    private IntList colors = new IntList();
    private @Nullable MeshData mesh;
    private @Nullable Geometry geometry;

    Batch(Primitive primitive, Vector3dc first) {
        this.primitive = primitive;
        var near = new LocalOrigin();
        for (int axis = 0; axis < 3; axis++) {
            near.relative(axis, first.get(axis));
        }
        origin = near.get();
    }

    public Primitive primitive() {
        return primitive;
    }

    public Vector3dc origin() {
        return origin;
    }

    /** Returns the number that the next vertex gets. */
    public int nextVertex() {
        return positions.size() / 3;
    }

    public void addVertex(Vector3dc point) {
        positions.add((float) (point.x() - origin.x), (float) (point.y() - origin.y), (float) (point.z() - origin.z));
    }

    /** Gives the last vertex a colour. All of a batch's vertices have one, or none has. */
    public void addColor(int rgb) {
        colors.add(rgb);
    }

    public void addIndex(int vertex) {
        indices.add(vertex);
    }

    /** Ends the adding, and returns the arrays. */
    public MeshData mesh() {
        if (mesh == null) {
            mesh = new MeshData(primitive, positions.toArray(), indices.toArray());
            mesh.colors = new float[colors.size() * 4];
            for (int i = 0; i < mesh.colors.length; i++) {
                mesh.colors[i] = i % 4 == 3 ? 1 : ((colors.get(i / 4) >> (16 - i % 4 * 8)) & 255) / 255f;
            }
            positions = new FloatList();
            indices = new IntList();
            colors = new IntList();
            if (primitive == Primitive.TRIANGLES) {
                Welding.weld(mesh);
            }
        }
        return mesh;
    }

    /** Adds a transformed copy of a finished batch. */
    void append(Batch other, Matrix4dc transform) {
        MeshData source = other.mesh();
        int first = nextVertex();
        var point = new Vector3d();
        for (int vertex = 0; vertex < source.vertexCount(); vertex++) {
            addVertex(transform.transformPosition(other.vertex(vertex, point)));
        }
        float[] rgba = source.colors;
        for (int i = 0; i < rgba.length; i += 4) {
            addColor((Math.round(rgba[i] * 255) << 16)
                    | (Math.round(rgba[i + 1] * 255) << 8)
                    | Math.round(rgba[i + 2] * 255));
        }
        // Backwards, the corners of mirrored triangles still run counter-clockwise from outside.
        boolean mirrored = transform.determinant3x3() < 0;
        for (int i = 0; i < source.indices.length; i++) {
            addIndex(first + source.indices[mirrored ? source.indices.length - 1 - i : i]);
        }
    }

    Vector3d vertex(int index, Vector3d dest) {
        float[] all = mesh().positions;
        return dest.set(all[index * 3], all[index * 3 + 1], all[index * 3 + 2]).add(origin);
    }

    /** Returns the geometry with Y up, which all who ask share. The batch can no longer be appended to another. */
    public Geometry geometry() {
        if (geometry == null) {
            MeshData finished = mesh();
            if (finished.colors.length > 0) {
                finished.decodeSrgbColors();
            }
            float[] all = finished.positions;
            for (int i = 0; i < all.length; i += 3) {
                // Adding zero makes -0 and +0 one value.
                float north = all[i + 1];
                all[i] += 0f;
                all[i + 1] = all[i + 2] + 0f;
                all[i + 2] = 0 - north;
            }
            Normals.complete(finished);
            geometry = finished.build();
        }
        return geometry;
    }
}
