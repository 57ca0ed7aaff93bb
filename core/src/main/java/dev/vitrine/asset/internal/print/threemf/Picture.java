package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector4f;

/**
 * A texture of a 3MF file.
 *
 * @param endsU whether nothing lies left and right of it, which is the tile style "none"
 * @param endsV whether nothing lies above and below it
 * @param opaque whether each pixel is
 */
record Picture(String name, MaterialTexture texture, boolean endsU, boolean endsV, boolean opaque) {
    /** Exporters' rounding carries coordinates a little past the edge. */
    private static final float SLACK = 1e-4f;

    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(value -> Rgba.ofArgb(value).blue())
            .toArray();

    /** Makes the texture that the attributes of a texture2d element describe. */
    static Picture of(TextureData data, Map<String, String> attributes) {
        String alongU = attributes.getOrDefault("tilestyleu", "wrap");
        String alongV = attributes.getOrDefault("tilestylev", "wrap");
        Sampling.Filter filter = attributes.getOrDefault("filter", "auto").equals("nearest")
                ? Sampling.Filter.NEAREST
                : Sampling.Filter.LINEAR;
        var sampling = new Sampling(filter, Sampling.Filter.LINEAR, Sampling.Mips.LINEAR, wrap(alongU), wrap(alongV));
        ByteBuffer pixels = data.pixels();
        return new Picture(
                attributes.getOrDefault("path", "").replaceFirst(".*/", ""),
                MaterialTexture.of(data).withSampling(sampling),
                alongU.equals("none"),
                alongV.equals("none"),
                IntStream.range(0, pixels.limit() / 4).allMatch(pixel -> pixels.get(pixel * 4 + 3) == -1));
    }

    private static Sampling.Wrap wrap(String style) {
        return switch (style) {
            case "mirror" -> Sampling.Wrap.MIRROR;
            case "clamp", "none" -> Sampling.Wrap.CLAMP;
            default -> Sampling.Wrap.REPEAT;
        };
    }

    boolean covers(float u, float v) {
        return (!endsU || Math.abs(u - 0.5f) <= 0.5f + SLACK) && (!endsV || Math.abs(v - 0.5f) <= 0.5f + SLACK);
    }

    /** Returns the linear colour at a place, as a GPU would. */
    Vector4f sample(float u, float v) {
        double x = (double) u * texture.data().width() - 0.5;
        double y = (double) v * texture.data().height() - 0.5;
        if (texture.sampling().magnify() == Sampling.Filter.NEAREST) {
            return texel(Math.round(x), Math.round(y));
        }
        long left = (long) Math.floor(x);
        long top = (long) Math.floor(y);
        float across = MeshData.saturate(x - (double) left);
        return texel(left, top)
                .lerp(texel(left + 1, top), across)
                .lerp(texel(left, top + 1).lerp(texel(left + 1, top + 1), across), MeshData.saturate(y - (double) top));
    }

    private Vector4f texel(long x, long y) {
        TextureData data = texture.data();
        Sampling sampling = texture.sampling();
        int argb = data.argb(inside(x, data.width(), sampling.wrapU()), inside(y, data.height(), sampling.wrapV()));
        return new Vector4f(
                (float) LINEAR[argb >> 16 & 255],
                (float) LINEAR[argb >> 8 & 255],
                (float) LINEAR[argb & 255],
                (argb >>> 24) / 255f);
    }

    private static int inside(long place, int size, Sampling.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> Math.floorMod(place, size);
            case MIRROR -> Math.min(Math.floorMod(place, 2 * size), Math.floorMod(-1 - place, 2 * size));
            case CLAMP -> (int) Math.max(0, Math.min(size - 1, place));
        };
    }
}
