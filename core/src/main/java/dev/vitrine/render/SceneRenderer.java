package dev.vitrine.render;

/**
 * Draws a view's frames, by running render graphs. Views may share one: it is called on each view's render thread, but
 * under its own monitor, so never twice at once. An exception is reported by the view, whose last picture stays.
 */
@FunctionalInterface
public interface SceneRenderer {
    /** Draws one frame into its output, by {@link RenderFrame#run}. */
    void render(RenderFrame frame);
}
