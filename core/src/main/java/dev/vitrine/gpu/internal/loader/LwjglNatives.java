package dev.vitrine.gpu.internal.loader;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.system.Configuration;

/** The libraries of LWJGL that every device needs, which it unpacks from their jars into a temporary folder. */
final class LwjglNatives {
    /** Initialising each loads its library. */
    private static final List<String> CLASSES = List.of("org.lwjgl.system.Library", "org.lwjgl.util.vma.LibVma");

    /** More than the largest of those libraries. */
    private static final int PROBE_BYTES = 2 << 20;

    private LwjglNatives() {}

    static void load() {
        try {
            for (String name : CLASSES) {
                Class.forName(name);
            }
        } catch (ClassNotFoundException | LinkageError e) {
            var failure = new GpuException(Reason.UNAVAILABLE, explain());
            failure.initCause(e);
            throw failure;
        }
    }

    // LWJGL drops the reason why it could not write, so the folder is tried once more.
    private static String explain() {
        String chosen = Configuration.SHARED_LIBRARY_EXTRACT_PATH.get();
        String folder = chosen != null ? chosen : System.getProperty("java.io.tmpdir");
        String another = "name another with -D"
                + (chosen != null ? Configuration.SHARED_LIBRARY_EXTRACT_PATH.getProperty() : "java.io.tmpdir")
                + "=FOLDER.";
        return whyUnwritable(folder)
                .map(reason -> "LWJGL cannot unpack its native libraries into the folder " + folder + " (" + reason
                        + "). Make room there and let this user write to it, or " + another)
                .orElseGet(() -> "LWJGL's native libraries for " + System.getProperty("os.name") + " on "
                        + System.getProperty("os.arch") + " cannot be loaded. Add this platform's vitrine-natives"
                        + " dependency; or, if programs may not run from the folder " + folder + ", " + another);
    }

    private static Optional<String> whyUnwritable(String folder) {
        try {
            Path probe = Files.createTempFile(Path.of(folder), "vitrine", null);
            try {
                Files.write(probe, new byte[PROBE_BYTES]);
            } finally {
                Files.delete(probe);
            }
            return Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.of("it does not exist");
        } catch (AccessDeniedException e) {
            return Optional.of("permission is denied");
        } catch (FileSystemException e) {
            return Optional.of(Objects.requireNonNullElse(e.getReason(), "it cannot be written"));
        } catch (IOException | InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
