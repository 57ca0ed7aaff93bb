package dev.vitrine.document.internal.state;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What has been changed about one node; {@code null} is as the model has it.
 *
 * @param transform from the node's space to its parent's
 * @param material of the node and all below it
 */
public record PartEdit(
        @Nullable Matrix4dc transform,
        @Nullable Boolean visible,
        MaterialOverride material,
        @Nullable LightOverride light) {
    public static final PartEdit NONE = new PartEdit(null, null, MaterialOverride.NONE, null);

    public PartEdit withTransform(@Nullable Matrix4dc next) {
        return new PartEdit(next == null ? null : new Matrix4d(next), visible, material, light);
    }

    public PartEdit withVisible(@Nullable Boolean next) {
        return new PartEdit(transform, next, material, light);
    }

    public PartEdit withMaterial(MaterialOverride next) {
        return new PartEdit(transform, visible, next, light);
    }

    public PartEdit withLight(@Nullable LightOverride next) {
        return new PartEdit(transform, visible, material, next);
    }
}
