package dev.vitrine.studio.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes the studio's own files, and says why a file could not be used. */
public final class StudioFiles {
    private StudioFiles() {}

    /** Replaces a file whole or not at all. A link stays a link, and the file keeps its permissions. */
    static void write(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(".vitrine-" + UUID.randomUUID() + ".tmp");
        try {
            if (exists) {
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.write(
                    draft,
                    content,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A bundled model is on disk only while the studio runs, so a scene gets a copy of its own, which this returns. */
    static Path copyBeside(Path bundled, Path scene) throws IOException {
        try {
            for (int i = 1; ; i++) {
                Path copy = scene.toAbsolutePath().resolveSibling((i == 1 ? "" : i + "-") + bundled.getFileName());
                if (!Files.exists(copy)) {
                    write(copy, Files.readAllBytes(bundled));
                }
                if (Files.isRegularFile(copy) && Files.mismatch(copy, bundled) < 0) {
                    return copy;
                }
            }
        } catch (IOException e) {
            throw new IOException("Cannot save " + scene + ": " + reason(e) + ".", e);
        }
    }

    /** Returns why a file could not be read or written, as the end of a sentence. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
