package dev.vitrine.gpu.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** Files that only save time: compiled shaders and pipelines. Any failure just means that there is no cache. */
public final class CacheFolder {
    private CacheFolder() {}

    /** Returns what {@link #write} stored under this name, unless it is missing or damaged. */
    public static Optional<byte[]> read(String name) {
        try {
            byte[] stored = Files.readAllBytes(folder().resolve(name));
            if (stored.length < Long.BYTES) {
                return Optional.empty();
            }
            byte[] content = Arrays.copyOfRange(stored, Long.BYTES, stored.length);
            return ByteBuffer.wrap(stored).getLong() == checksum(content) ? Optional.of(content) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static void write(String name, byte[] content) {
        try {
            Path folder = Files.createDirectories(folder());
            Path partial = Files.createTempFile(folder, name, ".part");
            Files.write(
                    partial,
                    ByteBuffer.allocate(Long.BYTES + content.length)
                            .putLong(checksum(content))
                            .put(content)
                            .array());
            Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | InvalidPathException e) {
            System.getLogger("dev.vitrine.gpu").log(System.Logger.Level.DEBUG, "Cannot cache " + name, e);
        }
    }

    private static long checksum(byte[] content) {
        var sum = new java.util.zip.CRC32();
        sum.update(content);
        return sum.getValue();
    }

    private static Path folder() {
        String chosen = System.getProperty("vitrine.cache");
        if (chosen != null) {
            return Path.of(chosen);
        }
        String home = System.getProperty("user.home");
        return switch (org.lwjgl.system.Platform.get()) {
            case WINDOWS ->
                Path.of(Objects.requireNonNullElse(System.getenv("LOCALAPPDATA"), home), "vitrine", "cache");
            case MACOSX -> Path.of(home, "Library", "Caches", "vitrine");
            default ->
                Path.of(Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), home + "/.cache"), "vitrine");
        };
    }
}
