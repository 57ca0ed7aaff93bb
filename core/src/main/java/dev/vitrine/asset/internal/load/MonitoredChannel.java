package dev.vitrine.asset.internal.load;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.LongConsumer;

/** A read-only channel that counts what is read, and is closed when its load ends. */
public final class MonitoredChannel implements SeekableByteChannel {
    private final ImportMonitor monitor;
    private final LongConsumer counter;
    private final SeekableByteChannel channel;

    public MonitoredChannel(ImportMonitor monitor, LongConsumer counter, SeekableByteChannel channel)
            throws IOException {
        this.monitor = monitor;
        this.counter = counter;
        this.channel = monitor.own(channel);
    }

    @Override
    public int read(ByteBuffer destination) throws IOException {
        int count = channel.read(destination);
        counter.accept(Math.max(0, count));
        return count;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        channel.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        monitor.release(channel);
    }
}
