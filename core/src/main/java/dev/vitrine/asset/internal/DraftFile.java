package dev.vitrine.asset.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** A file that is written beside its place and then renamed, so that it is either as it was or complete. */
public final class DraftFile implements Closeable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;

    /** A link stays a link, and the file keeps its permissions. */
    public DraftFile(Path file) throws IOException {
        boolean exists = Files.exists(file);
        target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is not a plain file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        draft = target.resolveSibling(".vitrine-" + UUID.randomUUID() + ".tmp");
        channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        if (exists) {
            copyPermissions(target, draft);
        }
    }

    /** Returns a stream with no buffer, whose closing leaves the draft open. */
    public OutputStream stream() {
        return new FilterOutputStream(Channels.newOutputStream(channel)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        };
    }

    /** Waits until all is on the disk, which is where a full one may show. */
    public void finish() throws IOException {
        if (channel.isOpen()) {
            channel.force(true);
            channel.close();
        }
    }

    /** Puts it in the file's place. */
    public void commit() throws IOException {
        finish();
        Files.move(draft, target, ATOMIC_MOVE);
    }

    /** Removes it, unless it has been committed. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        try {
            if (view != null) {
                view.setPermissions(Files.getPosixFilePermissions(from));
            }
        } catch (IOException unsupported) {
            // Memory sticks and some network drives have none, which is no reason to lose a save.
        }
    }

    /** Returns why a file could not be read or written, as the end of a sentence. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
