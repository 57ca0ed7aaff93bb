package dev.vitrine.asset.internal;

import dev.vitrine.asset.LoadException.Kind;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The copies that loads make in the temporary folder. Their names begin with the application's prefix, and a worker's
 * with a longer one, so either process can remove what the other leaves when it is killed.
 */
public final class TemporaryFiles {
    /** The system property that gives a worker its prefix. */
    public static final String PREFIX_PROPERTY = "vitrine.importer.prefix";

    private static final System.Logger LOG = System.getLogger(TemporaryFiles.class.getName());
    private static final String PREFIX = System.getProperty(
            PREFIX_PROPERTY,
            "vitrine-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-");
    private static final String WORKER_MARK = "worker";
    private static final int BLOCK_BYTES = 256 << 10;

    /** More than the largest native library that a load unpacks. */
    private static final int LIBRARY_BYTES = 16 << 20;

    private static final AtomicInteger WORKERS = new AtomicInteger();
    private static final AtomicBoolean REMOVED_AT_EXIT = new AtomicBoolean();

    private TemporaryFiles() {}

    /** A step that makes or writes a temporary file. */
    public interface Step<T> {
        T run() throws IOException;
    }

    /** Runs a step, whose failure is the temporary folder's and not the model's. */
    public static <T> T writing(Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            String detail = e instanceof NoSuchFileException
                    ? "it does not exist"
                    : e instanceof AccessDeniedException
                            ? "permission is denied"
                            : e instanceof FileSystemException problem ? problem.getReason() : e.getMessage();
            throw new ImportException(
                    Kind.UNREADABLE,
                    "the temporary folder " + folder() + " is full or cannot be written to ("
                            + ImportException.clause(Objects.toString(detail, e.toString()))
                            + "); make room there, or name another with -Djava.io.tmpdir",
                    e);
        }
    }

    public static Path createFile(String suffix) {
        removeAtExit();
        return writing(() -> Files.createTempFile(folder(), PREFIX, suffix));
    }

    public static Path createFolder() {
        removeAtExit();
        return writing(() -> Files.createTempDirectory(folder(), PREFIX));
    }

    /** Copies up to {@code most} bytes to a temporary file, and returns how many. Only reading fails as I/O. */
    public static long copy(InputStream source, OutputStream file, long most) throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        long size = 0;
        while (size < most) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("The load was cancelled.");
            }
            int read = source.read(block, 0, (int) Math.min(most - size, block.length));
            if (read < 0) {
                break;
            }
            size += writing(() -> {
                file.write(block, 0, read);
                return read;
            });
        }
        return size;
    }

    /** Returns why a native library could not be unpacked to the temporary folder, if it could not. */
    public static Optional<ImportException> whyNoLibraryFits() {
        try {
            Path file = createFile(".probe");
            writing(() -> {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.DELETE_ON_CLOSE)) {
                    // Zeros might take no room on a file system that compresses.
                    byte[] block = new byte[BLOCK_BYTES];
                    ThreadLocalRandom.current().nextBytes(block);
                    for (int size = 0; size < LIBRARY_BYTES; size += block.length) {
                        out.write(block);
                    }
                    return file;
                }
            });
            return Optional.empty();
        } catch (ImportException e) {
            return Optional.of(e);
        }
    }

    public static String newWorkerPrefix() {
        return PREFIX + WORKER_MARK + WORKERS.incrementAndGet() + "-";
    }

    /** Removes the files of the application and of all its workers, whichever of them this process is. */
    public static void removeAll() {
        int mark = PREFIX.indexOf(WORKER_MARK);
        removeAll(mark < 0 ? PREFIX : PREFIX.substring(0, mark));
    }

    /** Removes the files that have a prefix. */
    public static void removeAll(String prefix) {
        try (DirectoryStream<Path> left = Files.newDirectoryStream(
                folder(), path -> String.valueOf(path.getFileName()).startsWith(prefix))) {
            left.forEach(TemporaryFiles::remove);
        } catch (IOException | DirectoryIteratorException e) {
            LOG.log(Level.DEBUG, "The temporary folder cannot be listed.", e);
        }
    }

    /** Removes a file or a folder. What Windows holds on to, because it is mapped, is tried again at exit. */
    public static void remove(Path path) {
        try (Stream<Path> all = Files.walk(path)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.DEBUG, "A temporary file was not removed.", e);
        }
    }

    /** A load runs on a daemon thread as a rule, which an exit does not unwind. */
    private static void removeAtExit() {
        try {
            if (!REMOVED_AT_EXIT.getAndSet(true)) {
                Runtime.getRuntime().addShutdownHook(new Thread(() -> removeAll(PREFIX), "vitrine-import-files"));
            }
        } catch (IllegalStateException e) {
            LOG.log(Level.TRACE, "The JVM is exiting already.", e);
        }
    }

    private static Path folder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }
}
