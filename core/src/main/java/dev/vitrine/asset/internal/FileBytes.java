package dev.vitrine.asset.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;

/** Reads files of any file system, and names them. */
public final class FileBytes {
    /** Larger files are mapped. Smaller ones are not, as Windows locks a mapped file until it is collected. */
    private static final long MAPPED_FROM = 64 << 20;

    /** How much of a file its format is told by. */
    public static final int HEAD_BYTES = 64 << 10;

    private static final int BLOCK_BYTES = 256 << 10;

    private FileBytes() {}

    /** Returns the content, little-endian. */
    public static ByteBuffer read(Path file) throws IOException {
        return read(file, "bytes in " + name(file));
    }

    /** Returns the content, little-endian. {@code counted} is what an error calls the bytes of too large a file. */
    public static ByteBuffer read(Path file, String counted) throws IOException {
        int size = Limits.require(Files.size(file), Limits.FILE_BYTES, counted);
        if (size >= MAPPED_FROM) {
            try (FileChannel channel = openChannel(file)) {
                return channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(size, channel.size()))
                        .order(ByteOrder.LITTLE_ENDIAN);
            } catch (ImportException noRoom) {
                // With no room in the temporary folder, an entry of a zip may still fit the heap.
                if (size > Runtime.getRuntime().maxMemory() / 2
                        || Thread.currentThread().isInterrupted()) {
                    throw noRoom;
                }
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A zip entry may hold more or less than it says.
            byte[] content = new byte[size];
            int filled = 0;
            // In parts, or the JDK takes a native buffer as large as the file.
            for (int read = 1; read > 0 && filled < size; filled += read) {
                read = in.readNBytes(content, filled, Math.min(size - filled, BLOCK_BYTES));
            }
            return slice(wrap(content), 0, filled);
        }
    }

    /** Returns the first {@link #HEAD_BYTES}, or all of a shorter file. */
    public static ByteBuffer head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return wrap(in.readNBytes(HEAD_BYTES));
        }
    }

    /** Opens a file. A zip's own channel would hold the entry in one array, so an entry is unpacked to the disk. */
    public static FileChannel openChannel(Path file) throws IOException {
        if (isLocal(file)) {
            return FileChannel.open(file);
        }
        Path place = TemporaryFiles.createFile(".entry");
        FileChannel copy = TemporaryFiles.writing(() -> FileChannel.open(
                place, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE));
        try (InputStream in = Files.newInputStream(file)) {
            TemporaryFiles.copy(in, Channels.newOutputStream(copy), Files.size(file));
            return copy.position(0);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    /** Returns whether a file lies on a disk, and not in a zip or a runtime image. */
    public static boolean isLocal(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault());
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

    /** Returns whether a name ends with a dot and an extension, which may have dots of its own, in any letter case. */
    public static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Returns what comes before the last dot. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
