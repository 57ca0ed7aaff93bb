package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes the lights. They have no physical unit, so they share a fixed illuminance at the middle of the model. */
final class Lights {
    /** Leaves room for the environment, which lights the model too. */
    private static final double TOTAL_LUX = Math.PI / 2;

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
        Vector3d rgb = light.vector("color", 1, 1, 1).max(new Vector3d());
        double peak = Math.max(rgb.get(rgb.maxComponent()), Double.MIN_NORMAL);
        Rgba color = Rgba.linear(rgb.x / peak, rgb.y / peak, rgb.z / peak);
        double lux = MeshData.saturate(peak * light.number("intensity", 1)) * TOTAL_LUX / count;
        if (light.type().equals("DirectionalLight")) {
            return SceneLight.directional(color, lux);
        }
        Vector3d position = node.worldTransform(new Matrix4d()).getTranslation(new Vector3d());
        double candela = Math.min(Float.MAX_VALUE, lux * position.distanceSquared(middle));
        if (light.type().equals("PointLight")) {
            return SceneLight.point(color, candela);
        }
        double outer = Math.max(0.001, Math.min(light.angle("cutOffAngle", Math.PI / 4), Math.PI / 2));
        return SceneLight.spot(color, candela, Math.max(0, Math.min(light.angle("beamWidth", outer), outer)), outer);
    }
}
