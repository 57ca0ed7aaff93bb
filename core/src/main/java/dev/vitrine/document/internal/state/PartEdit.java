package dev.vitrine.document.internal.state;

import dev.vitrine.scene.NodeAppearance;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What has been changed about one node; {@code null} is as the model has it.
 *
 * @param transform from the node's space to its parent's
 * @param material of the node and all below it
 * @param appearance of the node and all below it; it has no colour or opacity, which are the material's
 */
public record PartEdit(
        @Nullable Matrix4dc transform,
        @Nullable Boolean visible,
        MaterialOverride material,
        @Nullable LightOverride light,
        NodeAppearance appearance) {
    public static final PartEdit NONE = new PartEdit(null, null, MaterialOverride.NONE, null, NodeAppearance.NONE);

    public PartEdit withTransform(@Nullable Matrix4dc next) {
        return new PartEdit(next == null ? null : new Matrix4d(next), visible, material, light, appearance);
    }

    public PartEdit withVisible(@Nullable Boolean next) {
        return new PartEdit(transform, next, material, light, appearance);
    }

    public PartEdit withMaterial(MaterialOverride next) {
        return new PartEdit(transform, visible, next, light, appearance);
    }

    public PartEdit withLight(@Nullable LightOverride next) {
        return new PartEdit(transform, visible, material, next, appearance);
    }

    public PartEdit withAppearance(NodeAppearance next) {
        return new PartEdit(transform, visible, material, light, next);
    }
}
