package dev.vitrine.scene;

import org.joml.Vector3d;

/** The side from which a camera looks. */
public enum StandardView {
    FRONT(0, 0, 1),
    BACK(0, 0, -1),
    LEFT(-1, 0, 0),
    RIGHT(1, 0, 0),
    TOP(0, 1, 0),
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
