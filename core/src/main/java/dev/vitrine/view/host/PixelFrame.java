package dev.vitrine.view.host;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * One of a viewport's rotating pictures: premultiplied ARGB in the top left of an array that may be larger.
 *
 * @param <I> the toolkit's image over the array
 */
public final class PixelFrame<I> {
    /** Arrays grow in steps of this many pixels a side, so that a resize seldom needs new ones. */
    private static final int STEP = 64;

    private final int[] argb;
    private final int columns;
    private final int rows;
    private final I image;
    private int width;
    private int height;
    private List<PinPlace> pins = List.of();

    /** Makes a toolkit's image that shares an array, on the render thread. */
    public interface Wrapper<I> {
        I wrap(int[] argb, int columns, int rows);
    }

    PixelFrame(int leastWidth, int leastHeight, Wrapper<I> wrapper) {
        columns = roundUp(leastWidth);
        rows = roundUp(leastHeight);
        argb = new int[columns * rows];
        image = wrapper.wrap(argb, columns, rows);
    }

    private static int roundUp(int pixels) {
        return (pixels + STEP - 1) / STEP * STEP;
    }

    public I image() {
        return image;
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
        return newWidth <= columns && newHeight <= rows && 2L * roundUp(newWidth) * roundUp(newHeight) >= argb.length;
    }

    /** Copies the picture, and repeats its last column and row, which filtering reads when it is stretched. */
    void fill(ByteBuffer bgra, int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        var source = bgra.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        for (int y = 0; y < height; y++) {
            source.get(y * width, argb, y * columns, width);
            if (width < columns) {
                argb[y * columns + width] = argb[y * columns + width - 1];
            }
        }
        if (height < rows) {
            System.arraycopy(argb, (height - 1) * columns, argb, height * columns, columns);
        }
    }
}
