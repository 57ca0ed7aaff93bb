package dev.vitrine.scene.internal;

/** The published joint matrices and morph weights of one node. Guarded by its world's lock. */
public final class Pose {
    /** For each joint, the three rows of the matrix from the geometry as modelled to the node's own space. */
    public final float[] rows;

    /** One for each morph target of the geometry. */
    public final float[] weights;

    public Pose(int joints, int morphTargets) {
        weights = new float[morphTargets];
        rows = new float[joints * 12];
    }
}
