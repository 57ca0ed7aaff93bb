package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.UnitlessLight;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneNode;
import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.lwjgl.assimp.AIColor3D;
import org.lwjgl.assimp.AILight;
import org.lwjgl.assimp.Assimp;

/** Adds the lights that Assimp has found. */
final class AssimpLights {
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
            var shared = UnitlessLight.of(
                    new Vector3d(rgb.r(), rgb.g(), rgb.b()), node, bounds.center(new Vector3d()), lights.size());
            if (spot) {
                // Assimp gives the angles across the whole cone.
                double outer = MeshData.saturate(source.mAngleOuterCone() / Math.PI) * Math.PI / 2;
                double inner = MeshData.saturate(source.mAngleInnerCone() / Math.PI) * Math.PI / 2;
                node.setLight(shared.spot(inner, outer));
            } else {
                node.setLight(sun ? shared.directional() : shared.point());
            }
        }
    }
}
