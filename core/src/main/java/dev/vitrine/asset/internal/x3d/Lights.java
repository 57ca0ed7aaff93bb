package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.UnitlessLight;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes the lights of the light nodes. */
final class Lights {
    private Lights() {}

    static Matrix4d placement(X3dNode light) {
        Vector3d direction = light.vector("direction", 0, 0, -1).normalize();
        var placement = new Matrix4d().translation(light.vector("location", 0, 0, 0));
        return direction.isFinite()
                ? placement.rotate(new Quaterniond().rotationTo(new Vector3d(0, 0, -1), direction))
                : placement;
    }

    /** Returns one of {@code count} lights, for a node that is in its place. */
    static SceneLight of(X3dNode light, SceneNode node, Vector3dc middle, int count) {
        Vector3d rgb = light.vector("color", 1, 1, 1).mul(Math.max(0, light.number("intensity", 1)));
        var shared = UnitlessLight.of(rgb, node, middle, count);
        return switch (light.type()) {
            case "DirectionalLight" -> shared.directional();
            case "PointLight" -> shared.point();
            default -> shared.spot(light.angle("beamWidth", Math.PI / 2), light.angle("cutOffAngle", Math.PI / 4));
        };
    }
}
