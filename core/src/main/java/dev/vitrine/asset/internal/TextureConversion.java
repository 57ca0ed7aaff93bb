package dev.vitrine.asset.internal;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the pictures that a metallic-roughness material wants from those that other kinds of material have. */
public final class TextureConversion {
    private static final int MAX_SAMPLES = 4096;

    private TextureConversion() {}

    /** Mixes two {@code 0xAARRGGBB} pixels to one. An absent picture is white. */
    static TextureData combine(
            TexelFormat format,
            @Nullable TextureData first,
            @Nullable TextureData second,
            IntBinaryOperator mix,
            MemoryBudget budget) {
        int width = Math.max(first == null ? 1 : first.width(), second == null ? 1 : second.width());
        int height = Math.max(first == null ? 1 : first.height(), second == null ? 1 : second.height());
        // It may take the place of a picture that is counted already, so it is not added to those.
        budget.reserveScratch(format.byteSize(width, height));
        ByteBuffer pixels = ByteBuffer.allocate(width * height * 4);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int argb = mix.applyAsInt(nearest(first, x, y, width, height), nearest(second, x, y, width, height));
                pixels.putInt(Integer.rotateLeft(argb, 8));
            }
        }
        return TextureData.of(format, width, height, pixels.flip());
    }

    /** Returns what a picture's alpha is for: nothing, cutting holes, or seeing through. */
    public static PbrMaterial.AlphaMode alphaMode(TextureData picture) {
        ByteBuffer pixels = picture.pixels();
        long clear = 0;
        long partial = 0;
        for (int i = 3; i < pixels.limit(); i += 4) {
            int alpha = pixels.get(i) & 255;
            clear += alpha < 16 ? 1 : 0;
            partial += alpha >= 16 && alpha < 240 ? 1 : 0;
        }
        // Some tools fill an unused alpha channel with zeros.
        if (clear + partial == 0 || clear == pixels.limit() / 4) {
            return PbrMaterial.AlphaMode.OPAQUE;
        }
        return partial <= clear / 2 ? PbrMaterial.AlphaMode.MASK : PbrMaterial.AlphaMode.BLEND;
    }

    /** Tells a normal map, which is mostly light blue, from a height map, which is grey. */
    public static boolean isNormalMap(TextureData picture) {
        int count = picture.width() * picture.height();
        int votes = 0;
        for (int i = 0; i < count; i += count / MAX_SAMPLES + 1) {
            int argb = picture.argb(i % picture.width(), i / picture.width());
            votes += (argb & 255) > 30 + (((argb >> 8) & 255) + ((argb >> 16) & 255)) / 2 ? 1 : -1;
        }
        return votes > 0;
    }

    public static TextureData toSrgb(TextureData floats) {
        FloatBuffer values = floats.pixels().asFloatBuffer();
        int[] argb = new int[floats.width() * floats.height()];
        Arrays.setAll(argb, i -> Rgba.linear(
                        MeshData.saturate(values.get(i * 4)),
                        MeshData.saturate(values.get(i * 4 + 1)),
                        MeshData.saturate(values.get(i * 4 + 2)))
                .toArgb());
        return TextureData.ofArgb(floats.width(), floats.height(), argb);
    }

    private static int nearest(@Nullable TextureData picture, int x, int y, int width, int height) {
        return picture == null ? -1 : picture.argb(x * picture.width() / width, y * picture.height() / height);
    }
}
