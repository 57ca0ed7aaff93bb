package dev.vitrine.render;

import dev.vitrine.scene.NodeContent;
import org.jspecify.annotations.Nullable;

/**
 * One part of the picture that {@link ForwardRenderer} draws: it adds passes at a stage, draws a kind of
 * {@link NodeContent}, or both. Give it to {@link ForwardRenderer#addFeature}, or provide it as a service, which every
 * new renderer then has. A renderer calls it on a render thread, and never twice at once; an exception is reported by
 * the view, whose last picture stays.
 */
public interface RenderFeature {
    /** Returns when its passes come, which must not change; {@link RenderStage#OPAQUE} by default. */
    default RenderStage stage() {
        return RenderStage.OPAQUE;
    }

    /**
     * Returns what decides which passes it adds for a frame, or {@code null} if it has nothing to do. It is asked in
     * each frame, so keep it quick. The renderer keeps a graph for each combination of its features' variants, which it
     * compares by {@code equals}. By default it is always the same.
     */
    default @Nullable Object variant(RenderFrame frame) {
        return true;
    }

    /**
     * Adds its passes to a new graph. That happens for the first frame with a new combination of variants, and several
     * graphs may be in use; so keep what belongs to one of them in the callback given to {@link FrameTargets#onFrame}.
     *
     * @param frame the first frame of this graph; do not keep it
     */
    default void addPasses(FrameTargets targets, RenderFrame frame) {}

    /**
     * Returns how to draw a node's content, or {@code null}, the default, if it is not this feature's. The renderer
     * places the result for each node that shows the content, and draws it into the picture, the shadow maps and the
     * selection's outline. It is asked once while any node shows the content. Features that were added are asked first,
     * the last one first, and then services.
     */
    default @Nullable ContentDraw draw(NodeContent content) {
        return null;
    }
}
