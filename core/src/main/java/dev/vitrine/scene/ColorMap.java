package dev.vitrine.scene;

import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/**
 * Colours for values: give a geometry {@link Geometry.Builder#values values}, and its material
 * {@link PbrMaterial#setColorMap a map and a range}. Immutable.
 */
public final class ColorMap {
    /** Even in lightness, and readable with colour blindness. After Smith and van der Walt (CC0). */
    public static final ColorMap VIRIDIS = ofCodes("440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725");

    /** From black through red to pale yellow. After Smith and van der Walt (CC0). */
    public static final ColorMap INFERNO = ofCodes("000004 210c4a 57106e 8a226a bc3754 e45a31 f98e09 f9cb35 fcffa4");

    /** Blue, grey and red, for values to either side of a middle. After Moreland. */
    public static final ColorMap COOL_WARM = ofCodes("3b4cc0 6282ea 8db0fe b8d0f9 dddddd f5c4ad f49a7b de604d b40426");

    /** From black to white. */
    public static final ColorMap GRAY = of(Rgba.BLACK, Rgba.WHITE);

    /** The V of a vertex with no value: so large that the least share of it reaches the picture's grey row. */
    static final float MISSING = 1e6f;

    private static final int GREY = 0xff808080;
    private static final int TEXELS = 256;

    private final int[] stops;
    private final int bands;
    private final TextureData picture;

    private ColorMap(int[] stops, int bands) {
        this.stops = stops;
        this.bands = bands;
        int width = bands > 0 ? bands : TEXELS;
        int[] rows = new int[width * 2];
        Arrays.setAll(rows, i -> i < width ? blend((double) i / (width - 1)) : GREY);
        picture = TextureData.ofArgb(width, 2, rows);
    }

    /**
     * Makes a map that runs through two or more colours at even steps.
     *
     * @throws IllegalArgumentException if there are fewer than two
     */
    public static ColorMap of(Rgba... colors) {
        if (colors.length < 2) {
            throw new IllegalArgumentException("A colour map needs 2 colours or more, not " + colors.length + ".");
        }
        return new ColorMap(Stream.of(colors).mapToInt(Rgba::toArgb).toArray(), 0);
    }

    private static ColorMap ofCodes(String codes) {
        return of(Stream.of(codes.split(" ", -1)).map(Rgba::hex).toArray(Rgba[]::new));
    }

    /**
     * Returns this map in 2 to 256 bands of one colour each, as in a contour plot.
     *
     * @throws IllegalArgumentException if the count is outside that range
     */
    public ColorMap banded(int count) {
        if (count < 2 || count > TEXELS) {
            throw new IllegalArgumentException("A colour map has 2 to 256 bands, not " + count + ".");
        }
        return new ColorMap(stops, count);
    }

    /** Returns the colour at a place from 0 to 1, as for a legend. Beyond those it is the nearer end's. */
    public Rgba colorAt(double place) {
        double inside = place > 0 ? Math.min(place, 1) : 0;
        return Rgba.ofArgb(bands > 0 ? picture.argb((int) Math.min(bands - 1, inside * bands), 0) : blend(inside));
    }

    /** Returns the colours that it runs through, at even steps. */
    public List<Rgba> colors() {
        return Arrays.stream(stops).mapToObj(Rgba::ofArgb).toList();
    }

    /** Returns how many {@link #banded bands} it has, or 0 if it is smooth. */
    public int bands() {
        return bands;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorMap map && bands == map.bands && Arrays.equals(stops, map.stops);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(stops) + bands;
    }

    /** Mixes the encoded channels, in which the stops are evenly spaced to the eye. */
    private int blend(double place) {
        int first = (int) Math.min(stops.length - 2, place * (stops.length - 1));
        double share = place * (stops.length - 1) - first;
        int argb = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            double mixed = (stops[first] >> shift & 255) * (1 - share) + (stops[first + 1] >> shift & 255) * share;
            argb |= (int) Math.round(mixed) << shift;
        }
        return argb;
    }

    /** Returns a texture that takes the U of UV set 1 as the value. */
    MaterialTexture texture(double low, double high) {
        // A smooth map reaches its ends at the middles of its first and last texel.
        double inset = bands > 0 ? 0 : 0.5 / TEXELS;
        double slope = (1 - 2 * inset) / (high - low);
        boolean flat = !Float.isFinite((float) slope);
        double scale = flat ? 0 : slope;
        Sampling.Filter filter = bands > 0 ? Sampling.Filter.NEAREST : Sampling.Filter.LINEAR;
        return MaterialTexture.of(picture)
                .withSampling(
                        new Sampling(filter, filter, Sampling.Mips.NONE, Sampling.Wrap.CLAMP, Sampling.Wrap.CLAMP))
                .withUvSet(1)
                .withTransform(
                        new Matrix3x2f((float) scale, 0, 0, 1, (float) (flat ? 0.5 : inset - low * scale), 0.25f));
    }
}
