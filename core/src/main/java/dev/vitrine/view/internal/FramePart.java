package dev.vitrine.view.internal;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.internal.sink.Tile;

/** What overlays need to know of a frame's part in its picture. For the render thread. */
public final class FramePart {
    private FramePart() {}

    /** Returns whether a frame begins a picture, as all do but a snapshot's further tiles. */
    public static boolean isFirst(RenderFrame frame) {
        return ((ViewFrame) frame).advances();
    }

    /** Returns whether the picture is at rest or a snapshot, and so may cut no corner. */
    public static boolean isFinal(RenderFrame frame) {
        return ((ViewFrame) frame).quality() == FrameQuality.FINAL;
    }

    /** Has a final frame follow, once the picture rests. */
    public static void markRough(RenderFrame frame) {
        ((ViewFrame) frame).markRough();
    }

    /** Widens a copy of a frame's lens to the whole picture. */
    public static void widen(RenderFrame frame, Lens lens) {
        Tile tile = ((ViewFrame) frame).tile();
        if (tile != null
                && (tile.wholeWidth() != frame.width() || tile.wholeHeight() != frame.height() || tile.left() != 0)) {
            lens.crop(-tile.left(), -tile.top(), tile.wholeWidth(), tile.wholeHeight());
        }
    }
}
