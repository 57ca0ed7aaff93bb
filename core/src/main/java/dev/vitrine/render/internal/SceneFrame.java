package dev.vitrine.render.internal;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.internal.mirror.WorldMirror;

/** A frame as a view implements it: with the scene that it shows. */
public interface SceneFrame extends RenderFrame {
    /** Returns the world at the frame's moment. The render thread holds its monitor. */
    WorldMirror mirror();

    /** Returns what asks this frame's view for another frame, later and from any thread. It lives as long as the view. */
    Runnable redraw();

    /** Opens a frame that a view has passed to its renderer. */
    static SceneFrame of(RenderFrame frame) {
        if (frame instanceof SceneFrame own) {
            return own;
        }
        throw new IllegalArgumentException(
                "A world is drawn only in the frame that the view passes to its renderer, not in a "
                        + frame.getClass().getName() + ".");
    }
}
