package dev.vitrine.document.internal.world;

import java.nio.file.Path;

/** What tells that a file has been written. A missing file has zeros. */
public record FileStamp(long bytes, long modified) {
    public static FileStamp of(Path file) {
        return new FileStamp(file.toFile().length(), file.toFile().lastModified());
    }
}
