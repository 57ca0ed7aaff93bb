package dev.vitrine.draw.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Opens TrueType and OpenType files, and lets no other kind reach native code. */
public final class FontFile {
    private static final long MOST_BYTES = 256 << 20;
    private static final Set<String> KINDS = Set.of("\0\1\0\0", "true", "OTTO");

    private FontFile() {}

    /** Reads an application's font, which may change on disk afterwards, and checks all its outlines. */
    public static GlyphSource read(Path path) throws IOException {
        try {
            requireFile(path);
            byte[] bytes = Files.readAllBytes(path);
            var font = new OutlineGlyphs(
                    checked(ByteBuffer.allocateDirect(bytes.length).put(0, bytes)));
            font.checkOutlines();
            return font;
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission to read it is denied" : e.getMessage();
            throw new IOException("Cannot read the font " + path + ": " + reason + ".", e);
        }
    }

    /** Maps one of the system's fonts, so that only the pages that are used take memory. */
    static ByteBuffer map(Path path) throws IOException {
        requireFile(path);
        try (FileChannel channel = FileChannel.open(path)) {
            return checked(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        }
    }

    private static void requireFile(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new IOException("there is no such file");
        } else if (Files.size(path) > MOST_BYTES) {
            throw new IOException("it is larger than the limit of 256 MiB");
        }
    }

    /** FreeType passes over tables that lie beyond the file's end, which would hide that it is cut short. */
    private static ByteBuffer checked(ByteBuffer bytes) throws IOException {
        try {
            int start = tag(bytes, 0).equals("ttcf") ? bytes.getInt(12) : 0;
            if (!KINDS.contains(tag(bytes, start))) {
                throw new IOException("it is neither TrueType nor OpenType");
            }
            for (int table = 0; table < bytes.getChar(start + 4); table++) {
                int entry = start + 12 + 16 * table;
                if (Integer.toUnsignedLong(bytes.getInt(entry + 8)) + Integer.toUnsignedLong(bytes.getInt(entry + 12))
                        > bytes.limit()) {
                    throw new IOException("it is cut short");
                }
            }
            return bytes;
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("it is cut short", e);
        }
    }

    private static String tag(ByteBuffer bytes, int offset) {
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(offset, 4)).toString();
    }
}
