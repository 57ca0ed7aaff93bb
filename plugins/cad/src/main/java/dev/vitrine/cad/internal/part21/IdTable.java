package dev.vitrine.cad.internal.part21;

import java.util.Arrays;

/** Finds an entity's place in the file by its id: directly where the ids are dense, and else by hashing. */
final class IdTable {
    private final long[] ids;
    private final int[] places;
    private final boolean dense;
    private long firstDuplicate = -1;

    IdTable(long[] ids) {
        this.ids = ids;
        long highest = Arrays.stream(ids).max().orElse(0);
        dense = highest < Math.min(1 << 30, 8L * ids.length + 65_536);
        places = new int[dense ? (int) highest + 1 : Integer.highestOneBit(ids.length) * 4];
        for (int i = 0; i < ids.length; i++) {
            int slot = slot(ids[i]);
            if (places[slot] != 0 && firstDuplicate < 0) {
                firstDuplicate = ids[i];
            }
            places[slot] = i + 1;
        }
    }

    /** Returns an id that several entities have, of which the last is found; or -1. */
    long firstDuplicate() {
        return firstDuplicate;
    }

    /** Returns the place, or -1. */
    int find(long id) {
        return id < 0 || (dense && id >= places.length) ? -1 : places[slot(id)] - 1;
    }

    private int slot(long id) {
        if (dense) {
            return (int) id;
        }
        int mask = places.length - 1;
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (places[slot] != 0 && ids[places[slot] - 1] != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
