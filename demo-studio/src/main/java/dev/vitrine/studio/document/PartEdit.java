package dev.vitrine.studio.document;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What has been changed about one node; {@code null} is as the model has it.
 *
 * @param transform from the node's space to its parent's
 * @param finish of the node and all below it
 */
public record PartEdit(
        @Nullable Matrix4dc transform,
        @Nullable Boolean visible,
        Finish finish,
        @Nullable Lamp light) {
    public static final PartEdit NONE = new PartEdit(null, null, Finish.NONE, null);

    public PartEdit withTransform(@Nullable Matrix4dc next) {
        return new PartEdit(next == null ? null : new Matrix4d(next), visible, finish, light);
    }

    public PartEdit withVisible(@Nullable Boolean next) {
        return new PartEdit(transform, next, finish, light);
    }

    public PartEdit withFinish(Finish next) {
        return new PartEdit(transform, visible, next, light);
    }

    public PartEdit withLight(@Nullable Lamp next) {
        return new PartEdit(transform, visible, finish, next);
    }
}
