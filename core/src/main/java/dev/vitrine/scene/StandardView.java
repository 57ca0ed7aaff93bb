package dev.vitrine.scene;

import org.joml.Vector3d;

/** The side from which a camera looks. */
public enum StandardView {
    /** From +Z with Y up, and from -Y with Z up. */
    FRONT(0, 0, 1),
    /** From opposite the front. */
    BACK(0, 0, -1),
    /** From -X. */
    LEFT(-1, 0, 0),
    /** From +X. */
    RIGHT(1, 0, 0),
    /** Down the up axis, with X to the right. */
    TOP(0, 1, 0),
    /** Up the up axis, with X to the right. */
    BOTTOM(0, -1, 0);

    private final int x;
    private final int y;
    private final int z;

    StandardView(int x, int y, int z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Stores the unit vector from the target to the camera in {@code dest}. */
    public Vector3d direction(UpAxis up, Vector3d dest) {
        return up.fromYUp(dest.set(x, y, z));
    }
}
