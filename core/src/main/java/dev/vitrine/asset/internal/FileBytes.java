package dev.vitrine.asset.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Reads files of any file system whole, and names them. */
public final class FileBytes {
    /** Larger files are mapped. Smaller ones are not, as Windows locks a mapped file until it is collected. */
    private static final long MAPPED_FROM = 64 << 20;

    private FileBytes() {}

    /** Returns the content, little-endian. */
    public static ByteBuffer read(Path file) throws IOException {
        int size = Limits.require(Files.size(file), Limits.FILE_BYTES, "bytes in " + name(file));
        boolean local = file.getFileSystem().equals(FileSystems.getDefault());
        if (size >= MAPPED_FROM && local) {
            try (FileChannel channel = FileChannel.open(file)) {
                return channel.map(FileChannel.MapMode.READ_ONLY, 0, size).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (local) {
                byte[] content = new byte[size];
                int filled = 0;
                // In parts, or the JDK takes a native buffer as large as the file.
                for (int read = 1; read > 0 && filled < size; filled += read) {
                    read = in.readNBytes(content, filled, Math.min(size - filled, 1 << 18));
                }
                return slice(wrap(content), 0, filled);
            }
            // A zip entry may hold more or less than it says.
            return wrap(in.readNBytes(size));
        }
    }

    public static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static ByteBuffer slice(ByteBuffer bytes, int start, int length) {
        return bytes.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns up to {@code length} bytes from {@code start} as one character each. */
    public static String latin1(ByteBuffer bytes, int start, int length) {
        return new String(array(bytes, start, length), StandardCharsets.ISO_8859_1);
    }

    /** Copies up to {@code length} bytes from {@code start}. */
    public static byte[] array(ByteBuffer bytes, int start, int length) {
        byte[] part = new byte[Math.max(0, Math.min(length, bytes.limit() - start))];
        bytes.get(Math.min(start, bytes.limit()), part);
        return part;
    }

    /** Returns a file's name, also where the locale's encoding cannot spell it. */
    public static String name(Path file) {
        String name = Objects.toString(file.getFileName(), file.toString());
        String path = name.indexOf('\ufffd') < 0 ? null : file.toUri().getPath();
        return path == null ? name : path.replaceFirst("/$", "").replaceFirst(".*/", "");
    }

    /** Returns what follows the last dot, in lower case. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns what comes before the last dot. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
