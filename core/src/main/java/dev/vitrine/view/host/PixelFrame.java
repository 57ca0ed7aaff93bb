package dev.vitrine.view.host;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * One of a viewport's rotating pictures: premultiplied ARGB in the top left of an area that may be larger, and that
 * is split into tiles where the toolkit's images have a limit.
 *
 * @param <I> the toolkit's image over an array
 */
public final class PixelFrame<I> {
    /** Arrays grow in steps of this many pixels a side, so that a resize seldom needs new ones. */
    private static final int STEP = 64;

    private final int columns;
    private final int rows;
    private final List<PixelTile<I>> tiles = new ArrayList<>();
    private int width;
    private int height;
    private List<PinPlace> pins = List.of();

    /** Makes a toolkit's image that shares an array, on the render thread. */
    public interface Wrapper<I> {
        I wrap(int[] argb, int columns, int rows);
    }

    PixelFrame(int leastWidth, int leastHeight, int longestSide, Wrapper<I> wrapper) {
        columns = roundUp(leastWidth);
        rows = roundUp(leastHeight);
        for (PixelTile.Span down : PixelTile.Span.split(rows, longestSide)) {
            for (PixelTile.Span across : PixelTile.Span.split(columns, longestSide)) {
                tiles.add(new PixelTile<>(across, down, wrapper));
            }
        }
    }

    private static int roundUp(int pixels) {
        return (pixels + STEP - 1) / STEP * STEP;
    }

    /** Returns the first tile's image, which is all of it if there is no limit. */
    public I image() {
        return tiles.get(0).image();
    }

    public List<PixelTile<I>> tiles() {
        return tiles;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns where this picture shows the points to which things are pinned. */
    public List<PinPlace> pins() {
        return pins;
    }

    void setPins(List<PinPlace> places) {
        pins = places;
    }

    /** Returns whether a picture fits, and leaves no more than half unused. */
    boolean suits(int newWidth, int newHeight) {
        return newWidth <= columns
                && newHeight <= rows
                && 2L * roundUp(newWidth) * roundUp(newHeight) >= (long) columns * rows;
    }

    void fill(ByteBuffer bgra, int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        var source = bgra.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        for (int i = 0; i < tiles.size(); i++) {
            tiles.get(i).fill(source, width, height);
        }
    }
}
