package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.scene.Geometry;

/**
 * Collects the corners of loose triangles. One that repeats a recent corner shares its vertex, which keeps a large mesh
 * to about a sixth of the memory while it is read. The repeats that remain are for welding to find.
 */
final class TriangleSoup {
    private static final int MAX_RECENT = 1 << 16;

    private final FloatList positions;
    private final IntList indices;

    /** By a hash of its position, a vertex that may have it. */
    private int[] recent = new int[16];

    TriangleSoup(int expected) {
        // A closed surface has half as many vertices as triangles.
        positions = new FloatList(expected / 8 * 5);
        indices = new IntList(expected);
    }

    void add(float x, float y, float z) {
        int count = positions.size() / 3;
        if (recent.length < MAX_RECENT && count > recent.length) {
            recent = new int[recent.length * 16];
        }
        int slot = (int) (mix(mix(mix(0, x), y), z) >>> 48) & (recent.length - 1);
        int at = recent[slot] * 3;
        if (count == 0 || positions.get(at) != x || positions.get(at + 1) != y || positions.get(at + 2) != z) {
            recent[slot] = count;
            positions.add(x);
            positions.add(y);
            positions.add(z);
        }
        indices.add(recent[slot]);
    }

    private static long mix(long hash, float value) {
        return (Long.rotateLeft(hash, 29) ^ Float.floatToRawIntBits(value)) * 0x9e3779b97f4a7c15L;
    }

    int size() {
        return indices.size();
    }

    MeshData toTriangles() {
        return new MeshData(Geometry.Primitive.TRIANGLES, positions.drain(), indices.drain());
    }
}
