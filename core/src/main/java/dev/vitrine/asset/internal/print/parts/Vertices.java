package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.scene.Geometry;
import org.joml.Vector3d;

/** The vertices of one object, relative to an origin that keeps survey coordinates exact. */
public final class Vertices {
    private final LocalOrigin origin = new LocalOrigin();
    private final FloatList positions = new FloatList();

    /** While a mesh is cut out, one more than each vertex's number in it; else zeros. */
    private int[] places = {};

    public void add(double x, double y, double z) {
        Limits.require(count() + 1L, Limits.ELEMENTS, "vertices in a mesh");
        positions.add(origin.relative(0, x), origin.relative(1, y), origin.relative(2, z));
    }

    public int count() {
        return positions.size() / 3;
    }

    public Vector3d origin() {
        return origin.get();
    }

    /** Returns whether there is such a vertex, with finite coordinates. */
    public boolean isValid(int vertex) {
        return vertex >= 0
                && vertex < count()
                && Float.isFinite(
                        positions.get(vertex * 3) + positions.get(vertex * 3 + 1) + positions.get(vertex * 3 + 2));
    }

    public Vector3d position(int vertex) {
        return new Vector3d(positions.get(vertex * 3), positions.get(vertex * 3 + 1), positions.get(vertex * 3 + 2));
    }

    /** Returns the numbers of the triangles from {@code from} to just before {@code to} that have valid corners. */
    public int[] validTriangles(IntList corners, int from, int to, Runnable onInvalid) {
        var valid = new IntList();
        for (int at = from * 3; at < to * 3; at += 3) {
            if (isValid(corners.get(at)) && isValid(corners.get(at + 1)) && isValid(corners.get(at + 2))) {
                valid.add(at / 3);
            } else {
                onInvalid.run();
            }
        }
        return valid.toArray();
    }

    /** Returns a mesh of these valid triangles, in their order, with normals and with no other vertices. */
    public MeshData mesh(IntList corners, int[] triangles) {
        if (places.length < count()) {
            places = new int[count()];
        }
        var used = new IntList();
        int[] indices = new int[triangles.length * 3];
        for (int i = 0; i < indices.length; i++) {
            int vertex = corners.get(triangles[i / 3] * 3 + i % 3);
            if (places[vertex] == 0) {
                used.add(vertex);
                places[vertex] = used.size();
            }
            indices[i] = places[vertex] - 1;
        }
        float[] kept = new float[used.size() * 3];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = positions.get(used.get(i / 3) * 3 + i % 3);
            places[used.get(i / 3)] = 0;
        }
        var mesh = new MeshData(Geometry.Primitive.TRIANGLES, kept, indices);
        Normals.complete(mesh);
        return mesh;
    }
}
