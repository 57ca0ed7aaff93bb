package dev.vitrine.asset.internal;

import java.util.Arrays;

/** Finds the vertices that are the same, in time and memory that grow with their number. */
public final class Welding {
    private Welding() {}

    /** Merges the vertices of an unskinned mesh that agree in every attribute. */
    public static void weld(MeshData mesh) {
        int[] ids = identify(mesh.vertexCount(), mesh.positions, mesh.normals, mesh.uv0, mesh.uv1, mesh.colors);
        int[] sources = new int[ids.length];
        int count = 0;
        for (int vertex = 0; vertex < ids.length; vertex++) {
            if (ids[vertex] == count) {
                sources[count++] = vertex;
            }
        }
        int[] indices = mesh.indices;
        Arrays.setAll(indices, i -> ids[indices[i]]);
        mesh.gather(sources, count);
    }

    /** Numbers the distinct vertices from 0, in the order in which they first come. */
    static int[] identify(int count, float[]... attributes) {
        int[] widths = Arrays.stream(attributes)
                .mapToInt(values -> values.length / count)
                .toArray();
        int[] table = new int[Integer.highestOneBit(count + count / 4) * 2];
        int mask = table.length - 1;
        int[] ids = new int[count];
        int distinct = 0;
        for (int vertex = 0; vertex < count; vertex++) {
            int slot = hash(attributes, widths, vertex) & mask;
            while (table[slot] != 0 && !same(attributes, widths, vertex, table[slot] - 1)) {
                slot = (slot + 1) & mask;
            }
            if (table[slot] == 0) {
                table[slot] = vertex + 1;
                ids[vertex] = distinct++;
            } else {
                ids[vertex] = ids[table[slot] - 1];
            }
        }
        return ids;
    }

    private static int hash(float[][] attributes, int[] widths, int vertex) {
        long hash = 0;
        for (int a = 0; a < attributes.length; a++) {
            for (int i = 0; i < widths[a]; i++) {
                hash = (Long.rotateLeft(hash, 29) ^ bits(attributes[a][vertex * widths[a] + i])) * 0x9e3779b97f4a7c15L;
            }
        }
        return (int) (hash >>> 32);
    }

    private static boolean same(float[][] attributes, int[] widths, int first, int second) {
        for (int a = 0; a < attributes.length; a++) {
            for (int i = 0; i < widths[a]; i++) {
                if (bits(attributes[a][first * widths[a] + i]) != bits(attributes[a][second * widths[a] + i])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adding zero makes -0 and +0 one value. */
    private static int bits(float value) {
        return Float.floatToRawIntBits(value + 0f);
    }
}
