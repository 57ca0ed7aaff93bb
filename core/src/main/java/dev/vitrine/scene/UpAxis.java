package dev.vitrine.scene;

import org.joml.Vector3d;

/** The axis of the world that points up. X points to the right of the front view with either. */
public enum UpAxis {
    /** As in glTF, and in every loaded model. The front faces +Z. */
    Y,
    /** As in most CAD and GIS data. The front faces -Y. */
    Z;

    /** Turns a direction of a world with this axis up into that of one with Y up, in place. */
    public Vector3d toYUp(Vector3d direction) {
        return this == Y ? direction : direction.set(direction.x, direction.z, -direction.y);
    }

    /** Undoes {@link #toYUp}, in place. */
    public Vector3d fromYUp(Vector3d direction) {
        return this == Y ? direction : direction.set(direction.x, -direction.z, direction.y);
    }
}
