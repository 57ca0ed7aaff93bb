package dev.vitrine.view.internal;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.internal.sink.Tile;

/** Draws pictures of any size, in tiles where one frame would be too large. For the render thread. */
final class Snapshots {
    /** The most pixels that one buffer holds. */
    static final long MOST_PIXELS = Integer.MAX_VALUE / 4;

    /** Every device has images of this side, and their samples fit in its memory. */
    private static final int LARGEST_WHOLE = 4096;

    private static final int TILE = 2048;

    /** Tiles overlap by this much, so that what is found from neighbouring pixels shows no seam. */
    private static final int MARGIN = 128;

    /** How far ambient occlusion looks, with its blur, in logical pixels. */
    private static final int OCCLUSION_REACH = 64;

    private Snapshots() {}

    /** Draws one frame in one piece, as a moving picture would be drawn. It is good until the next is finished. */
    static FinishedFrame drawFrame(Presenter presenter, int width, int height, RenderSettings settings) {
        var whole = new Tile(width, height, 0, 0, false, settings);
        return presenter.drawOffscreen(width, height, FrameQuality.WHOLE_DRAFT, whole);
    }

    static TextureData take(Presenter presenter, int width, int height, RenderSettings settings, double scale) {
        WorldMirror mirror = presenter.mirror();
        mirror.beginTiles();
        try {
            return drawTiles(presenter, width, height, settings, scale);
        } finally {
            mirror.endTiles();
        }
    }

    private static TextureData drawTiles(
            Presenter presenter, int width, int height, RenderSettings settings, double scale) {
        int[] argb = new int[width * height];
        boolean whole = Math.max(width, height) <= LARGEST_WHOLE;
        int side = whole ? LARGEST_WHOLE : TILE;
        int reach = settings.showsAmbientOcclusion() ? OCCLUSION_REACH * (int) Math.ceil(Math.min(scale, 16)) : 0;
        int margin = whole ? 0 : Math.max(MARGIN, reach);
        for (int top = 0; top < height; top += side) {
            for (int left = 0; left < width; left += side) {
                var tile = new Tile(width, height, left - margin, top - margin, top + left > 0, settings);
                int across = Math.min(side, width - left);
                int down = Math.min(side, height - top);
                presenter
                        .drawOffscreen(across + 2 * margin, down + 2 * margin, FrameQuality.FINAL, tile)
                        .copyStraight(margin, across, down, argb, top * width + left, width);
            }
        }
        return TextureData.ofArgb(width, height, argb);
    }
}
