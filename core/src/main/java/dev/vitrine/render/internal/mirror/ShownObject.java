package dev.vitrine.render.internal.mirror;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.Pose;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * One object as the last frame showed it, apart from the mirror and its locks.
 *
 * @param material a copy that nobody changes
 * @param appearance with all that the node inherits
 * @param nearest where a ray first comes near its box
 */
public record ShownObject(
        SceneNode node,
        Geometry geometry,
        PbrMaterial material,
        NodeAppearance appearance,
        Matrix4dc transform,
        @Nullable Pose pose,
        double nearest) {
    /** Tells where a ray first comes near a box, given as three minima and three maxima; infinite if it never does. */
    public interface BoxTest {
        double entry(double[] sides, int at);
    }

    public boolean pickable() {
        return appearance.isPickable();
    }

    /** Returns what its appearance multiplies its material's opacity by; below 1 if it is ghosted. */
    public double opacity() {
        return AppearanceTable.opacityOf(appearance);
    }
}
