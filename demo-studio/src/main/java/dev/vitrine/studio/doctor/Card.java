package dev.vitrine.studio.doctor;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;

/** A rectangle that faces the camera, given by where it shows in the picture, whatever its depth. */
record Card(double left, double bottom, double right, double top) {
    static final Card ALL = new Card(-3, -3, 3, 3);

    // No channel is at the end of its range, so that a missing or doubled sRGB encoding shows.
    static final Rgba RED = Rgba.hex("#d04030");
    static final Rgba GREEN = Rgba.hex("#40b060");
    static final Rgba BLUE = Rgba.hex("#3060d0");

    static PbrMaterial unlit(Rgba color) {
        return new PbrMaterial().setBaseColor(color).setUnlit(true);
    }

    /** Returns the square from 0 to 1 in X and Y. */
    static Geometry.Builder square() {
        return Geometry.builder(Geometry.Primitive.TRIANGLES, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
                .normals(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)
                .uvs(0, 0, 1, 1, 1, 1, 0, 0, 0)
                .indices(0, 1, 2, 0, 2, 3);
    }

    boolean has(double x, double y) {
        return x > left && x < right && y > bottom && y < top;
    }

    SceneNode add(SceneView view, double z, PbrMaterial material) {
        return add(view, z, square().build(), material);
    }

    /** Adds it as a geometry that spans 0 to 1. */
    SceneNode add(SceneView view, double z, Geometry geometry, PbrMaterial material) {
        double scale = (2 - z) / 2;
        return view.world()
                .add(new SceneNode(geometry, material))
                .setPosition(left * scale, bottom * scale, z)
                .setScale((right - left) * scale, (top - bottom) * scale, 1);
    }
}
