package dev.vitrine.texture;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.ktx.KTX.KTX_SUCCESS;
import static org.lwjgl.util.ktx.KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT;
import static org.lwjgl.util.ktx.KTX.KTX_TTF_BC7_RGBA;
import static org.lwjgl.util.ktx.KTX.KTX_TTF_RGBA32;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_CreateFromMemory;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_Destroy;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_GetImageOffset;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_NeedsTranscoding;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_TranscodeBasis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.ktxTexture2;

/** Reads the first picture in a KTX file. libktx unpacks Basis Universal and Zstandard. */
final class KtxDecoder {
    private static final int LITTLE_ENDIAN_MARK = 0x04030201;
    private static final Pattern ROWS = Pattern.compile("(?i)KTXorientation\\x00(?:S=.,T=|.)([ud])");

    /** libktx fills the transcoder's tables on first use, unguarded. */
    private static final Object FIRST_TRANSCODE = new Object();

    private static volatile boolean transcoderReady;

    private KtxDecoder() {}

    static TextureData decodeVersion1(ByteBuffer file) throws IOException {
        if (file.getInt(12) != LITTLE_ENDIAN_MARK) {
            throw new IOException("it is a big-endian KTX file, which is not supported");
        }
        int width = file.getInt(36);
        int height = Math.max(1, file.getInt(40));
        PictureDecoder.requireSize(width, height, TexelFormat.RGBA8);
        int start = 68 + file.getInt(60);
        int glFormat = file.getInt(28);
        // Slices, layers and faces lie between one level and the next.
        boolean single = file.getInt(44) <= 1 && file.getInt(48) <= 1 && file.getInt(52) <= 1;
        int levels = single ? file.getInt(56) : 1;
        BlockCompression blocks = glBlocks(glFormat);
        TextureData stored = blocks != null
                ? blocks.readInOrder(file, start, 4, width, height, levels)
                : glPixels(glFormat).decode(file, start, width, height, 4);
        return upright(stored, file.slice(64, file.getInt(60)), true);
    }

    private static @Nullable BlockCompression glBlocks(int format) {
        return switch (format) {
            case 0x83F0, 0x83F1, 0x8C4C, 0x8C4D -> BlockCompression.BC1;
            case 0x83F2, 0x8C4E -> BlockCompression.BC2;
            case 0x83F3, 0x8C4F -> BlockCompression.BC3;
            case 0x8DBB -> BlockCompression.BC4;
            case 0x8DBD -> BlockCompression.BC5;
            case 0x8E8F -> BlockCompression.BC6H;
            case 0x8E8C, 0x8E8D -> BlockCompression.BC7;
            default -> null;
        };
    }

    private static StoredPixels glPixels(int format) throws IOException {
        return switch (format) {
            case 0x1909, 0x8040, 0x8229 -> PackedPixels.GREY;
            case 0x1907, 0x8051, 0x8C41 -> PackedPixels.RGB;
            case 0x1908, 0x8058, 0x8C43 -> PackedPixels.RGBA;
            case 0x8814 -> FloatPixels.RGBA32;
            case 0x8815 -> FloatPixels.RGB32;
            case 0x881A -> FloatPixels.RGBA16;
            case 0x881B -> FloatPixels.RGB16;
            default -> throw unsupported("0x" + Integer.toHexString(format));
        };
    }

    /** Decodes a file that lies in native memory. */
    static TextureData decodeVersion2(ByteBuffer file) throws IOException {
        int width = file.getInt(20);
        int height = Math.max(1, file.getInt(24));
        PictureDecoder.requireSize(width, height, TexelFormat.RGBA8);
        try (MemoryStack stack = stackPush()) {
            PointerBuffer result = stack.mallocPointer(1);
            check(ktxTexture2_CreateFromMemory(file, KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result));
            ktxTexture2 texture = ktxTexture2.create(result.get(0));
            try {
                if (ktxTexture2_NeedsTranscoding(texture)) {
                    transcode(texture);
                }
                int[] starts = new int[texture.numLevels()];
                for (int level = 0; level < starts.length; level++) {
                    check(ktxTexture2_GetImageOffset(texture, level, 0, 0, result));
                    starts[level] = (int) result.get(0);
                }
                TextureData stored = unpack(texture.vkFormat(), requireNonNull(texture.pData()), starts, width, height);
                return upright(stored, file.slice(file.getInt(56), file.getInt(60)), false);
            } finally {
                ktxTexture2_Destroy(texture);
            }
        }
    }

    /** Turns a picture whose rows run upwards. Where no key says, they do in KTX 1, as in OpenGL, and not in KTX 2. */
    private static TextureData upright(TextureData stored, ByteBuffer keys, boolean upUnlessStated) {
        Matcher rows = ROWS.matcher(StandardCharsets.ISO_8859_1.decode(keys));
        boolean up = rows.find() ? rows.group(1).equalsIgnoreCase("u") : upUnlessStated;
        if (!up) {
            return stored;
        }
        BlockCompression compression = stored.compression();
        if (compression != null && BlockRows.canTurnOver(compression, stored)) {
            return BlockRows.turnOver(compression, stored);
        }
        ByteBuffer pixels = PictureDecoder.allocate(stored.width(), stored.height(), stored.format());
        int row = pixels.limit() / stored.height();
        for (int y = stored.height() - 1; y >= 0; y--) {
            pixels.put(stored.pixels().slice(y * row, row));
        }
        return TextureData.of(stored.format(), stored.width(), stored.height(), pixels.flip());
    }

    private static void transcode(ktxTexture2 texture) throws IOException {
        synchronized (transcoderReady ? new Object() : FIRST_TRANSCODE) {
            // Without mip levels the blocks would only be unpacked again.
            check(ktxTexture2_TranscodeBasis(texture, texture.numLevels() > 1 ? KTX_TTF_BC7_RGBA : KTX_TTF_RGBA32, 0));
            transcoderReady = true;
        }
    }

    private static TextureData unpack(int vkFormat, ByteBuffer data, int[] starts, int width, int height)
            throws IOException {
        BlockCompression blocks =
                switch (vkFormat) {
                    case 131, 132, 133, 134 -> BlockCompression.BC1;
                    case 135, 136 -> BlockCompression.BC2;
                    case 137, 138 -> BlockCompression.BC3;
                    case 139 -> BlockCompression.BC4;
                    case 141 -> BlockCompression.BC5;
                    case 143 -> BlockCompression.BC6H;
                    case 145, 146 -> BlockCompression.BC7;
                    default -> null;
                };
        if (blocks != null) {
            return blocks.read(data, width, height, starts.length, level -> starts[level]);
        }
        StoredPixels pixels =
                switch (vkFormat) {
                    case 9, 15 -> PackedPixels.GREY;
                    case 23, 29 -> PackedPixels.RGB;
                    case 37, 43 -> PackedPixels.RGBA;
                    case 44, 50 -> PackedPixels.BGRA;
                    case 90 -> FloatPixels.RGB16;
                    case 97 -> FloatPixels.RGBA16;
                    case 106 -> FloatPixels.RGB32;
                    case 109 -> FloatPixels.RGBA32;
                    default -> throw unsupported(String.valueOf(vkFormat));
                };
        return pixels.decode(data, starts[0], width, height, 1);
    }

    private static void check(int result) throws IOException {
        if (result != KTX_SUCCESS) {
            throw new IOException("it is damaged or cut short");
        }
    }

    private static IOException unsupported(String format) {
        return new IOException(
                "its KTX format " + format + " is not supported; save it as Basis Universal, BC1 to BC7 or RGBA8");
    }
}
