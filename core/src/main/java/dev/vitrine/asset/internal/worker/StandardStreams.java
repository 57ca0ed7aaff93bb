package dev.vitrine.asset.internal.worker;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The worker's pipes from and to its host. They begin as its standard input and output, which any native library and
 * the JVM itself may use, so the worker takes them for itself before it reads a file.
 */
record StandardStreams(InputStream fromHost, OutputStream toHost) {
    static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    /** Afterwards other code finds standard input empty, and nothing that it prints reaches the pipe. Call once. */
    static StandardStreams takeOver() throws IOException {
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        return WINDOWS
                ? new StandardStreams(new FileInputStream(FileDescriptor.in), WindowsPipe.takeOver())
                : takeOverOnUnix();
    }

    /** Needs no native library, so a worker starts sooner, and also where none can be unpacked. */
    private static StandardStreams takeOverOnUnix() throws IOException {
        String descriptors = Files.isDirectory(Path.of("/proc/self/fd")) ? "/proc/self/fd/" : "/dev/fd/";
        var streams =
                new StandardStreams(new FileInputStream(descriptors + 0), new FileOutputStream(descriptors + 1, true));
        // The JDK does not free a standard descriptor that is closed, but points it at /dev/null.
        new FileInputStream(FileDescriptor.in).close();
        new FileOutputStream(FileDescriptor.out).close();
        return streams;
    }
}
