package dev.vitrine.asset.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that counts what is read, and is closed when its load ends. */
public final class MonitoredStream extends InputStream {
    private final ImportMonitor monitor;
    private final LongConsumer counter;
    private final InputStream stream;

    /** A zip entry may unpack to far more than it says, and only what it says was held to the limits. */
    private long remaining;

    public MonitoredStream(ImportMonitor monitor, LongConsumer counter, long size, InputStream stream)
            throws IOException {
        this.monitor = monitor;
        this.counter = counter;
        this.stream = monitor.own(stream);
        remaining = size;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
    }

    @Override
    public int read(byte[] destination, int offset, int length) throws IOException {
        monitor.requireOpen();
        if (remaining == 0 && length > 0) {
            return -1;
        }
        int count = stream.read(destination, offset, (int) Math.min(length, remaining));
        if (count > 0) {
            remaining -= count;
            counter.accept(count);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        monitor.release(stream);
    }
}
