package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.lwjgl.assimp.AIColor3D;
import org.lwjgl.assimp.AILight;
import org.lwjgl.assimp.Assimp;

/**
 * Adds the lights of a format that has no physical units. There a light of 1 makes white show as white, at any distance;
 * here the lights share that much between them, measured at the middle of the model.
 */
final class AssimpLights {
    /** Leaves room for the environment, which lights the model too. */
    private static final double TOTAL_LUX = Math.PI / 2;

    private AssimpLights() {}

    static void add(List<AILight> lights, Map<String, AssimpNode> nodes, SceneNode root, Omissions omissions) {
        Bounds3 bounds = lights.isEmpty() ? Bounds3.EMPTY : root.bounds();
        for (AILight source : lights) {
            AIColor3D rgb = source.mColorDiffuse();
            double peak = Math.max(rgb.r(), Math.max(rgb.g(), rgb.b()));
            Vector3d position = Structs.vector(source.mPosition());
            Vector3d direction = Structs.vector(source.mDirection());
            boolean sun = source.mType() == Assimp.aiLightSource_DIRECTIONAL;
            boolean spot = source.mType() == Assimp.aiLightSource_SPOT;
            boolean point = source.mType() == Assimp.aiLightSource_POINT;
            // The environment is in the place of an ambient light.
            if (!(sun || spot || point) && source.mType() != Assimp.aiLightSource_AMBIENT) {
                omissions.add("Area and volume lights are left out");
            }
            if (!(sun || spot || point) || !(peak > 0 && Double.isFinite(peak) && position.isFinite())) {
                continue;
            }
            var node = new SceneNode("").setPosition(position.x, position.y, position.z);
            if (direction.isFinite() && direction.lengthSquared() > 0) {
                node.setRotation(new Quaterniond().rotationTo(new Vector3d(0, 0, -1), direction));
            }
            AssimpNode owner = nodes.get(Structs.text(source.mName()));
            (owner == null ? root : owner.node()).add(node);
            Rgba color = Rgba.linear(
                    MeshData.saturate(rgb.r() / peak),
                    MeshData.saturate(rgb.g() / peak),
                    MeshData.saturate(rgb.b() / peak));
            double lux = Math.min(1, peak) * TOTAL_LUX / lights.size();
            double distance = node.worldTransform(new Matrix4d())
                    .getTranslation(position)
                    .distance(bounds.center(new Vector3d()));
            double candela = Math.min(Float.MAX_VALUE, lux * distance * distance);
            if (spot) {
                // Assimp gives the angles across the whole cone.
                double outer = MeshData.saturate(source.mAngleOuterCone() / Math.PI) * Math.PI / 2;
                double inner = MeshData.saturate(source.mAngleInnerCone() / Math.PI) * Math.PI / 2;
                node.setLight(SceneLight.spot(color, candela, Math.min(inner, outer), outer));
            } else {
                node.setLight(sun ? SceneLight.directional(color, lux) : SceneLight.point(color, candela));
            }
        }
    }
}
