package dev.vitrine.asset.internal.worker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.spi.AbstractInterruptibleChannel;

/** What a worker sends. A read from a pipe ignores interrupts, so here an interrupt ends the worker, and so the read. */
final class WorkerOutput extends InputStream {
    private final Process process;
    private final Interruption interruption = new Interruption();

    private final class Interruption extends AbstractInterruptibleChannel {
        int read(byte[] bytes, int start, int length) throws IOException {
            begin();
            try {
                return process.getInputStream().read(bytes, start, length);
            } finally {
                end(true);
            }
        }

        @Override
        protected void implCloseChannel() {
            process.toHandle().destroyForcibly();
        }
    }

    WorkerOutput(Process process) {
        this.process = process;
    }

    @Override
    public int read(byte[] bytes, int start, int length) throws IOException {
        return interruption.read(bytes, start, length);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
}
