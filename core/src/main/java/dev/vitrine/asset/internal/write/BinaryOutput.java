package dev.vitrine.asset.internal.write;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Little-endian numbers to a stream. */
final class BinaryOutput implements Flushable {
    private final OutputStream stream;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    BinaryOutput(OutputStream stream) {
        this.stream = stream;
    }

    /** Returns a buffer to put up to 256 bytes into. */
    ByteBuffer next() throws IOException {
        if (buffer.remaining() < 256) {
            flush();
        }
        return buffer;
    }

    void put(byte[] bytes) throws IOException {
        flush();
        stream.write(bytes);
    }

    @Override
    public void flush() throws IOException {
        stream.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
