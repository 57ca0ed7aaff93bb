package dev.vitrine.testing;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.texture.Rgba;
import org.joml.Vector3d;

/** Geometry whose pixels can be worked out by hand. */
public final class Shapes {
    private Shapes() {}

    /** Returns a square from -1 to 1 in X and Y that faces +Z, with UV 0,0 at its top left. */
    public static Geometry square() {
        return Geometry.builder(Geometry.Primitive.TRIANGLES, -1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0)
                .normals(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1)
                .uvs(0, 0, 1, 1, 1, 1, 0, 0, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .build();
    }

    public static PbrMaterial unlit(String hex) {
        return new PbrMaterial(hex).setBaseColor(Rgba.hex(hex)).setUnlit(true);
    }

    /** Looks down -Z so that the plane Z = 0 shows from -2 to 2 in Y. */
    public static void lookAtSquare(SceneCamera camera) {
        camera.setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, 2), new Vector3d());
    }
}
