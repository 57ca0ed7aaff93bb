package dev.vitrine.asset.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the vertices that are the same, in time and memory that grow with their number. One table of all would outgrow
 * the processor's caches, so a vertex is first looked for among recent ones, and the rest are sorted into small groups.
 */
public final class Welding {
    private static final int MAX_RECENT = 1 << 15;
    private static final int GROUP_SIZE = 1 << 14;

    private final float[][] attributes;
    private final int[] widths;

    /** For each vertex, an earlier one that is the same, or itself. */
    private final int[] twins;

    private Welding(int count, float[][] attributes) {
        this.attributes =
                Arrays.stream(attributes).filter(values -> values.length > 0).toArray(float[][]::new);
        widths = Arrays.stream(this.attributes)
                .mapToInt(values -> values.length / count)
                .toArray();
        twins = new int[count];
    }

    /** Merges the vertices of an unskinned mesh that agree in every attribute. */
    public static void weld(MeshData mesh) {
        int[] ids = identify(mesh.vertexCount(), mesh.positions, mesh.normals, mesh.uv0, mesh.uv1, mesh.colors);
        int[] indices = mesh.indices;
        for (int i = 0; i < indices.length; i++) {
            indices[i] = ids[indices[i]];
        }
        // Each place is read before it is written, so the same array can list the sources.
        int count = 0;
        for (int vertex = 0; vertex < ids.length; vertex++) {
            if (ids[vertex] == count) {
                ids[count++] = vertex;
            }
        }
        if (count < ids.length) {
            mesh.gather(ids, count);
        }
    }

    /** Numbers the distinct vertices from 0, in the order in which they first come. */
    public static int[] identify(int count, float[]... attributes) {
        var welding = new Welding(count, attributes);
        int[] starts = new int[count / GROUP_SIZE + 2];
        welding.matchRecent(starts);
        welding.matchInGroups(starts);
        int[] ids = welding.twins;
        for (int vertex = 0, distinct = 0; vertex < count; vertex++) {
            ids[vertex] = ids[vertex] == vertex ? distinct++ : ids[ids[vertex]];
        }
        return ids;
    }

    /** Also works out where each group of the unmatched vertices starts. */
    private void matchRecent(int[] starts) {
        long[] recent = new long[Math.min(MAX_RECENT, Integer.highestOneBit(twins.length + 1))];
        for (int vertex = 0; vertex < twins.length; vertex++) {
            int hash = hash(vertex);
            int slot = hash & (recent.length - 1);
            long entry = entry(hash, vertex);
            if (matches(recent[slot], entry)) {
                twins[vertex] = vertexOf(recent[slot]);
            } else {
                twins[vertex] = vertex;
                recent[slot] = entry;
                starts[group(hash, starts.length - 1) + 1]++;
            }
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
    }

    private void matchInGroups(int[] starts) {
        int groups = starts.length - 1;
        long[] entries = new long[starts[groups]];
        int[] ends = starts.clone();
        for (int vertex = 0; vertex < twins.length; vertex++) {
            if (twins[vertex] == vertex) {
                int hash = hash(vertex);
                entries[ends[group(hash, groups)]++] = entry(hash, vertex);
            }
        }
        int largest =
                IntStream.range(0, groups).map(i -> ends[i] - starts[i]).max().orElseThrow();
        long[] table = new long[Integer.highestOneBit(largest + largest / 2 + 1) * 2];
        for (int group = 0; group < groups; group++) {
            Arrays.fill(table, 0);
            for (int i = starts[group]; i < ends[group]; i++) {
                matchOrAdd(table, entries[i]);
            }
        }
    }

    private void matchOrAdd(long[] table, long entry) {
        int slot = (int) (entry >> 32) & (table.length - 1);
        while (table[slot] != 0) {
            if (matches(table[slot], entry)) {
                twins[vertexOf(entry)] = vertexOf(table[slot]);
                return;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = entry;
    }

    /** An entry carries the hash, so that only a likely twin's attributes are fetched. It is never 0. */
    private static long entry(int hash, int vertex) {
        return ((long) hash << 32) | (vertex + 1L);
    }

    private static int vertexOf(long entry) {
        return (int) entry - 1;
    }

    private static int group(int hash, int groups) {
        return (int) ((Integer.toUnsignedLong(hash) * groups) >>> 32);
    }

    private boolean matches(long known, long entry) {
        return (known ^ entry) >>> 32 == 0 && known != 0 && same(vertexOf(known), vertexOf(entry));
    }

    private int hash(int vertex) {
        long hash = 0;
        for (int a = 0; a < attributes.length; a++) {
            for (int i = 0; i < widths[a]; i++) {
                hash = (Long.rotateLeft(hash, 29) ^ bits(attributes[a][vertex * widths[a] + i])) * 0x9e3779b97f4a7c15L;
            }
        }
        return (int) (hash >>> 32);
    }

    private boolean same(int first, int second) {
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
