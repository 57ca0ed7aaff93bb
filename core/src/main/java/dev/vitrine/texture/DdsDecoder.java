package dev.vitrine.texture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Reads the first picture in a DirectDraw Surface file. */
final class DdsDecoder {
    private static final int HEADER = 128;
    private static final int DX10_HEADER = 148;
    private static final int HAS_ALPHA = 0x3;
    private static final int HAS_FOUR_CC = 0x4;
    private static final int LUMINANCE = 0x20000;

    private DdsDecoder() {}

    static TextureData decode(ByteBuffer file) throws IOException {
        int height = file.getInt(12);
        int width = file.getInt(16);
        PictureDecoder.requireSize(width, height, TexelFormat.RGBA8);
        int flags = file.getInt(80);
        if ((flags & HAS_FOUR_CC) == 0) {
            int red = file.getInt(92);
            boolean grey = (flags & LUMINANCE) != 0;
            int alpha = (flags & HAS_ALPHA) != 0 ? file.getInt(104) : 0;
            return new PackedPixels(
                            file.getInt(88), red, grey ? red : file.getInt(96), grey ? red : file.getInt(100), alpha)
                    .decode(file, HEADER, width, height, 1);
        }
        String code = StandardCharsets.ISO_8859_1.decode(file.slice(84, 4)).toString();
        if (code.equals("DX10")) {
            return decodeDxgi(file, width, height);
        }
        // Direct3D 9 has numbers in place of letters for its float formats.
        int number = file.getInt(84);
        if (number == 113 || number == 116) {
            return (number == 113 ? FloatPixels.RGBA16 : FloatPixels.RGBA32).decode(file, HEADER, width, height, 1);
        }
        BlockCompression blocks =
                switch (code) {
                    case "DXT1" -> BlockCompression.BC1;
                    case "DXT2", "DXT3" -> BlockCompression.BC2;
                    case "DXT4", "DXT5" -> BlockCompression.BC3;
                    case "ATI1", "BC4U" -> BlockCompression.BC4;
                    case "ATI2", "BC5U" -> BlockCompression.BC5;
                    default -> throw unsupported(code.matches("\\w+") ? code : String.valueOf(number));
                };
        return blocks.readInOrder(file, HEADER, 0, width, height, levels(file));
    }

    private static TextureData decodeDxgi(ByteBuffer file, int width, int height) throws IOException {
        int format = file.getInt(HEADER);
        BlockCompression blocks =
                switch (format) {
                    case 70, 71, 72 -> BlockCompression.BC1;
                    case 73, 74, 75 -> BlockCompression.BC2;
                    case 76, 77, 78 -> BlockCompression.BC3;
                    case 79, 80 -> BlockCompression.BC4;
                    case 82, 83 -> BlockCompression.BC5;
                    case 94, 95 -> BlockCompression.BC6H;
                    case 97, 98, 99 -> BlockCompression.BC7;
                    default -> null;
                };
        if (blocks != null) {
            return blocks.readInOrder(file, DX10_HEADER, 0, width, height, levels(file));
        }
        StoredPixels pixels =
                switch (format) {
                    case 2 -> FloatPixels.RGBA32;
                    case 6 -> FloatPixels.RGB32;
                    case 10 -> FloatPixels.RGBA16;
                    case 27, 28, 29 -> PackedPixels.RGBA;
                    case 61 -> PackedPixels.GREY;
                    case 87, 90, 91 -> PackedPixels.BGRA;
                    case 88, 92, 93 -> PackedPixels.BGRX;
                    default -> throw unsupported("DXGI " + format);
                };
        return pixels.decode(file, DX10_HEADER, width, height, 1);
    }

    private static IOException unsupported(String format) {
        return new IOException(
                "its DDS format " + format + " is not supported; save it as unsigned BC1 to BC7 or as PNG");
    }

    /** The levels of a volume hold all its slices, so only the first is of use. */
    private static int levels(ByteBuffer file) {
        return file.getInt(24) > 1 ? 1 : file.getInt(28);
    }
}
