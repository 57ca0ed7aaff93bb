package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.SceneNode;
import org.joml.Matrix4d;

/** Makes cameras of Viewpoint and OrthoViewpoint nodes. */
final class Viewpoints {
    private static final double DEFAULT_ANGLE = Math.PI / 4;

    private Viewpoints() {}

    static Matrix4d placement(X3dNode viewpoint) {
        return new Matrix4d()
                .translation(viewpoint.vector("position", 0, 0, 10))
                .rotate(viewpoint.rotation("orientation"));
    }

    /** The file's angle is that of the window's shorter side, which is taken to be its height. */
    static ModelCamera camera(X3dNode viewpoint, SceneNode node) {
        String description = viewpoint.string("description");
        String name = description.isBlank() ? viewpoint.name() : description;
        if (viewpoint.type().equals("OrthoViewpoint")) {
            double[] window = viewpoint.tuple("fieldOfView", -1, -1, 1, 1);
            double height = Math.abs(window[3] - window[1]);
            return ModelCamera.orthographic(name, node, height > 0 ? height : 2);
        }
        double angle = viewpoint.angle("fieldOfView", DEFAULT_ANGLE);
        if (!(angle > 0 && angle < Math.PI)) {
            viewpoint.warnOf("fieldOfView");
            angle = DEFAULT_ANGLE;
        }
        return ModelCamera.perspective(name, node, angle);
    }
}
