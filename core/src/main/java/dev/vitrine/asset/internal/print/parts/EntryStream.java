package dev.vitrine.asset.internal.print.parts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.ZipException;

/** Reads an entry of a zip, and fails once it yields more than the size that the zip states and the limits went by. */
public final class EntryStream extends InputStream {
    private final InputStream in;
    private final LongConsumer onRead;
    private long left;

    /** {@code onRead} is told how many bytes each read gives. */
    public EntryStream(Path entry, LongConsumer onRead) throws IOException {
        left = Files.size(entry);
        in = Files.newInputStream(entry);
        this.onRead = onRead;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 255;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        left -= Math.max(0, count);
        if (left < 0) {
            throw new ZipException("an entry is longer than its zip says");
        }
        onRead.accept(Math.max(0, count));
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
