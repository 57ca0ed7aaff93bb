package dev.vitrine.asset.internal.mesh;

import dev.vitrine.asset.internal.Limits;

/** How the lists grow. */
final class Capacity {
    /** Three corners of three coordinates. */
    private static final int VALUES_PER_FACE = 9;

    private Capacity() {}

    /** Returns the next length of a full array, or ends the load if no mesh may be that large. */
    static int after(int size) {
        Limits.require(size / VALUES_PER_FACE + 1L, Limits.ELEMENTS, "faces in a mesh");
        return (int) Math.min(Limits.FILE_BYTES, size + (size / 2 + 16L));
    }
}
