package dev.vitrine.texture;

import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a picture's format by its content, and decodes the common ones through stb. */
final class PictureDecoder {
    /** The longest side that desktop GPUs take. */
    private static final int MAX_SIDE = 16_384;

    static final int MAX_FILE_BYTES = Integer.MAX_VALUE - 8;

    private PictureDecoder() {}

    /** A failure's message is a clause that says what is wrong with "it", the picture. */
    static TextureData decode(ByteBuffer encoded) throws IOException {
        ByteBuffer file = encoded.slice().order(ByteOrder.LITTLE_ENDIAN);
        if (!file.hasRemaining()) {
            throw new IOException("it is empty");
        }
        try {
            if (startsWith(file, "DDS ")) {
                return DdsDecoder.decode(file);
            } else if (startsWith(file, "\u00abKTX 11")) {
                return KtxDecoder.decodeVersion1(file);
            } else if (startsWith(file, "#?")) {
                return RadianceDecoder.decode(file);
            } else if (startsWith(file, "RIFF") && has(file, 8, "WEBP")) {
                return decodeWithImageIo("WebP", file);
            } else if (Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(magic -> startsWith(file, magic))) {
                return decodeWithImageIo("TIFF", file);
            } else if (has(file, 4, "ftypavi")) {
                throw new IOException("it is in the AVIF format, which is not supported; save it as PNG, JPEG or KTX2");
            }
            ByteBuffer copy = memAlloc(file.remaining()).put(file.duplicate()).flip();
            try {
                if (startsWith(file, "v/1\u0001")) {
                    return ExrDecoder.decode(copy);
                }
                return startsWith(file, "\u00abKTX 20") ? KtxDecoder.decodeVersion2(copy) : decodeWithStb(copy);
            } finally {
                memFree(copy);
            }
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("it is cut short", e);
        }
    }

    /** Refuses a size that a header claims, before memory is taken for it. */
    static void requireSize(int width, int height, TexelFormat format) throws IOException {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IOException("it is " + width + "x" + height + " pixels, and a side must be 1 to " + MAX_SIDE);
        }
        if (format.byteSize(width, height) > MAX_FILE_BYTES) {
            throw new IOException("its " + width + "x" + height + " pixels take more than the limit of 2 GiB");
        }
    }

    static ByteBuffer allocate(int width, int height, TexelFormat format) {
        return ByteBuffer.allocate((int) format.byteSize(width, height)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static TextureData decodeWithImageIo(String format, ByteBuffer file) throws IOException {
        try {
            Class.forName("javax.imageio.ImageIO", false, PictureDecoder.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IOException(
                    "it is in the " + format + " format, which needs the module java.desktop; add that"
                            + " to the Java runtime, or save it as PNG or JPEG",
                    e);
        }
        try {
            return ImageIoDecoder.decode(format, file);
        } catch (LinkageError e) {
            throw new IOException(
                    "it is in the " + format + " format, whose decoder lacks a library (" + e.getMessage()
                            + "); add that, or save it as PNG or JPEG",
                    e);
        }
    }

    private static boolean startsWith(ByteBuffer file, String magic) {
        return has(file, 0, magic);
    }

    private static boolean has(ByteBuffer file, int at, String magic) {
        return file.limit() >= at + magic.length()
                && IntStream.range(0, magic.length()).allMatch(i -> (file.get(at + i) & 255) == magic.charAt(i));
    }

    private static TextureData decodeWithStb(ByteBuffer file) throws IOException {
        int[] width = {0};
        int[] height = {0};
        int[] channels = {0};
        if (!stbi_info_from_memory(file, width, height, channels)) {
            throw new IOException(
                    "it is not a whole PNG, JPEG, TGA, BMP, GIF, WebP, TIFF, DDS, KTX, EXR or Radiance HDR picture");
        }
        TexelFormat format = TexelFormat.RGBA8_SRGB;
        // A BMP whose top row comes first has a negative height.
        requireSize(width[0], Math.abs(height[0]), format);
        ByteBuffer decoded = stbi_load_from_memory(file, width, height, channels, 4);
        if (decoded == null) {
            throw new IOException("it is damaged or cut short");
        }
        try {
            ByteBuffer pixels = allocate(width[0], height[0], format).put(decoded.duplicate());
            return TextureData.of(format, width[0], height[0], pixels.flip());
        } finally {
            stbi_image_free(decoded);
        }
    }
}
