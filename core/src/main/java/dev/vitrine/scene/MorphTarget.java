package dev.vitrine.scene;

import java.nio.FloatBuffer;

/** A shape that a geometry can be blended towards. Each accessor returns a new read-only view, empty if it moves nothing. */
public final class MorphTarget {
    private final float[] positions;
    private final float[] normals;
    private final float[] tangents;

    MorphTarget(float[] positions, float[] normals, float[] tangents) {
        this.positions = positions;
        this.normals = normals;
        this.tangents = tangents;
    }

    /** Returns the x, y and z that it adds to each position. */
    public FloatBuffer positions() {
        return Geometry.view(positions);
    }

    /** Returns the x, y and z that it adds to each normal. */
    public FloatBuffer normals() {
        return Geometry.view(normals);
    }

    /** Returns the x, y and z that it adds to each tangent. */
    public FloatBuffer tangents() {
        return Geometry.view(tangents);
    }
}
