package dev.vitrine.scene.internal;

/** The published joint matrices of one skinned node. Guarded by {@link SceneLock#LOCK}. */
public final class Pose {
    /** For each joint, the three rows of the matrix from the geometry as modelled to the node's own space. */
    public final float[] rows;

    public Pose(int joints) {
        rows = new float[joints * 12];
    }
}
