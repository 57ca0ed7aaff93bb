package dev.vitrine.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.texture.TextureData;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Counts and compares the pixels of pictures. */
public final class Pixels {
    private Pixels() {}

    /** Reads a PNG with the JDK's decoder, not ours. */
    public static TextureData read(Path file) throws IOException {
        return of(ImageIO.read(file.toFile()));
    }

    public static TextureData of(BufferedImage image) {
        int width = image.getWidth();
        return TextureData.ofArgb(
                width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    }

    public static TextureData columns(TextureData picture, int left, int width) {
        return TextureData.ofArgb(
                width,
                picture.height(),
                IntStream.range(0, width * picture.height())
                        .map(i -> picture.argb(left + i % width, i / width))
                        .toArray());
    }

    public static IntStream all(TextureData picture) {
        ByteBuffer bytes = picture.pixels();
        return IntStream.range(0, picture.width() * picture.height())
                .map(i -> Integer.rotateRight(Integer.reverseBytes(bytes.getInt(4 * i)), 8));
    }

    /** Returns the part of the pixels that pass a test. */
    public static double share(TextureData picture, IntPredicate test) {
        return (double) all(picture).filter(test).count() / (picture.width() * picture.height());
    }

    /** Returns the part of the pixels in which a channel differs by more than the tolerance. */
    public static double differing(TextureData first, TextureData second, int tolerance) {
        int[] a = all(first).toArray();
        int[] b = all(second).toArray();
        assertThat(b.length).isEqualTo(a.length);
        return (double) IntStream.range(0, a.length)
                        .filter(i -> distance(a[i], b[i]) > tolerance)
                        .count()
                / a.length;
    }

    public static int distance(int first, int second) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs((first >> shift & 255) - (second >> shift & 255)))
                .max()
                .orElseThrow();
    }

    public static int red(int argb) {
        return argb >> 16 & 255;
    }

    public static int green(int argb) {
        return argb >> 8 & 255;
    }

    public static int blue(int argb) {
        return argb & 255;
    }
}
