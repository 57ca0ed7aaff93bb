package dev.vitrine.asset.internal.write;

import dev.vitrine.asset.ModelOutput;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/** Makes PNG files of materials' textures. */
final class Pictures {
    private Pictures() {}

    /** Returns whether a PNG file can hold it; if not, says so. */
    static boolean isWritable(TextureData picture, ModelOutput output) {
        TexelFormat format = picture.format();
        boolean writable =
                format == TexelFormat.RGBA8 || format == TexelFormat.RGBA8_SRGB || format == TexelFormat.RGBA32_FLOAT;
        if (!writable) {
            output.warn("Textures in the format " + format + " are left out.");
        }
        return writable;
    }

    /** Floats are clamped, and encoded as sRGB if they are colours. */
    static byte[] png(TextureData picture, boolean colors) throws IOException {
        var bytes = new ByteArrayOutputStream();
        (picture.format() == TexelFormat.RGBA32_FLOAT ? toBytes(picture, colors) : picture).writePng(bytes);
        return bytes.toByteArray();
    }

    private static TextureData toBytes(TextureData picture, boolean colors) {
        FloatBuffer values = picture.pixels().asFloatBuffer();
        ByteBuffer bytes = ByteBuffer.allocate(values.limit());
        for (int i = 0; i < values.limit(); i++) {
            float value = ShownMesh.fraction(values.get(i));
            bytes.put(i, (byte) (colors && i % 4 < 3 ? Rgba.linear(0, 0, value).toArgb() : Math.round(value * 255)));
        }
        return TextureData.of(TexelFormat.RGBA8, picture.width(), picture.height(), bytes);
    }
}
