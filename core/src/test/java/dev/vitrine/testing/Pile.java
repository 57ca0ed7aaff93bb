package dev.vitrine.testing;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;

/** A small model that takes a software device hours to draw: 500 instances of 20,000 triangles, each nearer than the last. */
public final class Pile {
    public static final int INSTANCES = 500;
    public static final int TRIANGLES = 20_000;

    private Pile() {}

    /** Returns three corners for each triangle. */
    public static float[] positions() {
        float[] positions = new float[TRIANGLES * 9];
        for (int i = 0; i < TRIANGLES; i++) {
            float z = i * 1e-7f;
            System.arraycopy(new float[] {-1, -1, z, 1, -1, z, 0, 1, z}, 0, positions, i * 9, 9);
        }
        return positions;
    }

    public static SceneNode node() {
        Geometry geometry =
                Geometry.builder(Geometry.Primitive.TRIANGLES, positions()).build();
        var material = new PbrMaterial();
        var pile = new SceneNode("pile");
        for (int i = 0; i < INSTANCES; i++) {
            pile.add(new SceneNode(geometry, material).setPosition(0, 0, i * 1e-3));
        }
        return pile;
    }
}
