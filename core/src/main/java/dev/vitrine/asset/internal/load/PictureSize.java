package dev.vitrine.asset.internal.load;

import dev.vitrine.asset.internal.FileBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The memory that a picture's header declares. It is read in Java, so the application's process may ask too.
 *
 * @param kept the bytes that it takes in a model
 * @param decoded the bytes that its decoder makes first, which are more for floats, 16 bits, layers and faces
 */
record PictureSize(long kept, long decoded) {
    /** For a header that is not understood, or that a decoder refuses before it takes memory. */
    static final PictureSize UNKNOWN = new PictureSize(0, 0);

    private static final int MAX_SIDE = 16_384;
    private static final Pattern RADIANCE_SIZE = Pattern.compile("\n\r?\n[-+][XY] +(\\d{1,9}) +[-+][XY] +(\\d{1,9})");
    private static final String EXR_WINDOW = "dataWindow\0box2i\0";
    private static final int WEBP_BYTES = 24;
    private static final int TIFF_SHORT = 3;
    private static final int TIFF_WIDTH = 256;
    private static final int TIFF_HEIGHT = 257;
    private static final int TIFF_BITS = 258;
    private static final int TIFF_SAMPLES = 277;
    private static final Set<Integer> TGA_TYPES = Set.of(1, 2, 3, 9, 10, 11);
    private static final Set<Integer> TGA_DEPTHS = Set.of(8, 15, 16, 24, 32);

    /** Reads the start of a file that has {@code fileBytes} in all. */
    static PictureSize of(ByteBuffer start, long fileBytes) {
        ByteBuffer little = start.slice().order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer big = start.slice().order(ByteOrder.BIG_ENDIAN);
        String magic = FileBytes.latin1(little, 0, 12);
        try {
            if (magic.startsWith("\u0089PNG")) {
                // Apple's tools put a chunk of their own first.
                int at = FileBytes.latin1(big, 12, 4).equals("CgBI") ? 32 : 16;
                return pixels(big.getInt(at), big.getInt(at + 4), big.get(at + 8) == 16 ? 8 : 4);
            } else if (magic.startsWith("\u00ff\u00d8")) {
                return jpeg(big);
            } else if (magic.startsWith("GIF8")) {
                return pixels(little.getChar(6), little.getChar(8), 4);
            } else if (magic.startsWith("BM")) {
                return little.getInt(14) == 12
                        ? pixels(little.getChar(18), little.getChar(20), 4)
                        : pixels(little.getInt(18), Math.abs((long) little.getInt(22)), 4);
            } else if (magic.matches("(?s)RIFF....WEBP")) {
                return webp(little);
            } else if (magic.matches("(?s)(II[*+]\\x00|MM\\x00[*+]).*")) {
                return tiff(magic.startsWith("II") ? little : big);
            } else if (magic.startsWith("8BPS")) {
                return pixels(big.getInt(18), big.getInt(14), 4);
            } else if (magic.startsWith("#?")) {
                Matcher size = RADIANCE_SIZE.matcher(FileBytes.latin1(little, 0, FileBytes.HEAD_BYTES));
                return size.find() ? pixels(Long.parseLong(size.group(2)), Long.parseLong(size.group(1)), 16) : UNKNOWN;
            } else if (magic.startsWith("v/1\u0001")) {
                return exr(little);
            } else if (magic.startsWith("DDS ")) {
                return stored(little.getInt(16), little.getInt(12), fileBytes);
            } else if (magic.startsWith("\u00abKTX 11")) {
                return stored(little.getInt(36), Math.max(1, little.getInt(40)), fileBytes);
            } else if (magic.startsWith("\u00abKTX 20")) {
                return ktx2(little);
            }
            // TGA has no signature.
            return (little.get(1) & 0xfe) == 0
                            && TGA_TYPES.contains((int) little.get(2))
                            && TGA_DEPTHS.contains((int) little.get(16))
                    ? pixels(little.getChar(12), little.getChar(14), 4)
                    : UNKNOWN;
        } catch (IndexOutOfBoundsException cutShort) {
            return UNKNOWN;
        }
    }

    private static PictureSize pixels(long width, long height, int decodedBytes) {
        return width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE
                ? UNKNOWN
                : new PictureSize(width * height * 4, width * height * decodedBytes);
    }

    /** These files are not packed: blocks stay as they are, and pixels take about what they do in the file. */
    private static PictureSize stored(int width, int height, long fileBytes) {
        long bytes = Math.min(fileBytes, pixels(width, height, 4).kept);
        return new PictureSize(bytes, bytes);
    }

    private static PictureSize jpeg(ByteBuffer file) {
        int at = 2;
        while (true) {
            int marker = file.get(at + 1) & 0xff;
            if (file.get(at) != (byte) 0xff || marker == 0xff) {
                at++;
            } else if (marker >= 0xc0 && marker <= 0xc2) {
                return pixels(file.getChar(at + 7), file.getChar(at + 5), 4);
            } else {
                at += 2 + file.getChar(at + 2);
            }
        }
    }

    /** The decoder of lossy pictures keeps several ints for each pixel. */
    private static PictureSize webp(ByteBuffer file) {
        return switch (FileBytes.latin1(file, 12, 4)) {
            case "VP8 " -> pixels(file.getChar(26) & 0x3fff, file.getChar(28) & 0x3fff, WEBP_BYTES);
            case "VP8L" -> pixels((file.getInt(21) & 0x3fff) + 1, (file.getInt(21) >> 14 & 0x3fff) + 1, 8);
            default -> pixels((file.getInt(24) & 0xffffff) + 1, (file.getInt(26) >>> 8) + 1, WEBP_BYTES);
        };
    }

    /** Reads the first directory. BigTIFF has eight bytes for a count or a place, where TIFF has two or four. */
    private static PictureSize tiff(ByteBuffer file) {
        boolean big = file.getChar(2) == '+';
        int directory = big ? (int) file.getLong(8) : file.getInt(4);
        long count = big ? file.getLong(directory) : file.getChar(directory);
        var values = new HashMap<Integer, Long>();
        for (int i = 0; i < count; i++) {
            int entry = directory + (big ? 8 + 20 * i : 2 + 12 * i);
            int at = entry + (big ? 12 : 8);
            boolean shorts = file.getChar(entry + 2) == TIFF_SHORT;
            long length = big ? file.getLong(entry + 4) : file.getInt(entry + 4);
            int tag = file.getChar(entry);
            if (tag == TIFF_BITS && length > (big ? 4 : 2)) {
                at = big ? (int) file.getLong(at) : file.getInt(at);
            }
            values.put(tag, shorts ? file.getChar(at) : Integer.toUnsignedLong(file.getInt(at)));
        }
        long bits = Math.min(64, values.getOrDefault(TIFF_BITS, 8L))
                * Math.min(0xffff, Math.max(4, values.getOrDefault(TIFF_SAMPLES, 1L)));
        return pixels(
                values.getOrDefault(TIFF_WIDTH, 0L), values.getOrDefault(TIFF_HEIGHT, 0L), (int) Math.max(4, bits / 8));
    }

    private static PictureSize exr(ByteBuffer file) {
        int name = FileBytes.latin1(file, 0, FileBytes.HEAD_BYTES).indexOf(EXR_WINDOW);
        int at = name + EXR_WINDOW.length() + Integer.BYTES;
        return name < 0
                ? UNKNOWN
                : pixels(
                        file.getInt(at + 8) + 1L - file.getInt(at),
                        file.getInt(at + 12) + 1L - file.getInt(at + 4),
                        16);
    }

    /** All layers, faces and slices are unpacked, and the first is kept. */
    private static PictureSize ktx2(ByteBuffer file) {
        long rgba = pixels(file.getInt(20), Math.max(1, file.getInt(24)), 4).kept;
        double images = 1;
        for (int at = 28; at <= 36; at += 4) {
            images *= Math.max(1, file.getInt(at));
        }
        int levels = Math.max(1, file.getInt(40));
        double all = 0;
        if (file.getInt(12) == 0) {
            // Basis Universal becomes BC7, at a byte a pixel, if it has mip levels.
            all = images * (levels > 1 ? rgba / 4.0 : (double) rgba);
        } else {
            for (int level = 0; level < levels; level++) {
                all += (double) Math.max(0, file.getLong(96 + 24 * level));
            }
        }
        return rgba == 0 ? UNKNOWN : new PictureSize(Math.min(rgba, (long) (all / images)), (long) Math.min(all, 1e15));
    }
}
