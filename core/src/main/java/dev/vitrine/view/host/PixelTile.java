package dev.vitrine.view.host;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a frame that one of the toolkit's images holds. Tiles overlap by a pixel on each side, which filtering
 * reads when the frame is stretched.
 *
 * @param <I> the toolkit's image over the array
 */
public final class PixelTile<I> {
    private final Span across;
    private final Span down;
    private final int[] argb;
    private final I image;

    /**
     * A tile's extent along one axis, in the frame's pixels.
     *
     * @param origin where its array starts
     * @param length that of its array
     * @param start the first pixel that is this tile's to show
     * @param end the pixel after the last
     */
    public record Span(int origin, int length, int start, int end) {
        static List<Span> split(int size, int longest) {
            int step = size <= longest ? size : longest - 2;
            List<Span> spans = new ArrayList<>();
            for (int start = 0; start < size; start += step) {
                int origin = Math.max(0, start - 1);
                int end = Math.min(size, start + step);
                spans.add(new Span(origin, Math.min(size, end + 1) - origin, start, end));
            }
            return spans;
        }

        /** Returns how many pixels it shows of a picture of this size, which may be none. */
        public int shown(int size) {
            return Math.max(0, Math.min(end, size) - start);
        }
    }

    PixelTile(Span across, Span down, PixelFrame.Wrapper<I> wrapper) {
        this.across = across;
        this.down = down;
        argb = new int[across.length() * down.length()];
        image = wrapper.wrap(argb, across.length(), down.length());
    }

    public I image() {
        return image;
    }

    public Span across() {
        return across;
    }

    public Span down() {
        return down;
    }

    /** Copies its part of a picture, and repeats the picture's last column and row, which filtering also reads. */
    void fill(IntBuffer picture, int pictureWidth, int pictureHeight) {
        int columns = across.length();
        int width = Math.min(columns, pictureWidth - across.origin());
        int height = Math.min(down.length(), pictureHeight - down.origin());
        if (width <= 0 || height <= 0) {
            return;
        }
        for (int y = 0; y < height; y++) {
            picture.get((down.origin() + y) * pictureWidth + across.origin(), argb, y * columns, width);
            if (width < columns) {
                argb[y * columns + width] = argb[y * columns + width - 1];
            }
        }
        if (height < down.length()) {
            System.arraycopy(argb, (height - 1) * columns, argb, height * columns, columns);
        }
    }
}
