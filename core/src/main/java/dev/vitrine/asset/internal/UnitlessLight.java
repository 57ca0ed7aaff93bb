package dev.vitrine.asset.internal;

import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A light of a format that has no physical units. There a light of 1 makes white show as white, at any distance; here a
 * model's lights share a fixed illuminance between them, measured at its middle.
 */
public record UnitlessLight(Rgba color, double lux, double candela) {
    /** Leaves room for the environment, which lights the model too. */
    private static final double TOTAL_LUX = Math.PI / 2;

    /** Returns one of {@code count} lights, for a node that is in its place. {@code rgb} includes the intensity. */
    public static UnitlessLight of(Vector3dc rgb, SceneNode node, Vector3dc middle, int count) {
        double peak = Math.max(rgb.get(rgb.maxComponent()), Double.MIN_NORMAL);
        Rgba color = Rgba.linear(
                MeshData.saturate(rgb.x() / peak),
                MeshData.saturate(rgb.y() / peak),
                MeshData.saturate(rgb.z() / peak));
        double lux = MeshData.saturate(peak) * TOTAL_LUX / count;
        Vector3d position = node.worldTransform(new Matrix4d()).getTranslation(new Vector3d());
        return new UnitlessLight(color, lux, Math.min(Float.MAX_VALUE, lux * position.distanceSquared(middle)));
    }

    public SceneLight directional() {
        return SceneLight.directional(color, lux);
    }

    public SceneLight point() {
        return SceneLight.point(color, candela);
    }

    /** Takes the angles from the axis, in radians. */
    public SceneLight spot(double inner, double outer) {
        double edge = Math.max(0.001, Math.min(outer, Math.PI / 2));
        return SceneLight.spot(color, candela, Math.max(0, Math.min(inner, edge)), edge);
    }
}
