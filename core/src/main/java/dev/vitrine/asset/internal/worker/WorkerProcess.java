package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The host's end of one worker. They talk over a socket file, since native code and the JVM write to the standard
 * streams as they please. One thread at a time may import; any may close.
 */
final class WorkerProcess implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(WorkerProcess.class.getName());

    /** The part of the heap that stays free for the application after a model has arrived. */
    private static final double SPARE_HEAP = 0.05;

    private final ServerSocketChannel server;
    private final Path socketFile;
    private final Process process;
    private volatile @Nullable SocketChannel channel;
    private volatile String lastOutput = "";
    private final CompletableFuture<Wire> wire = new CompletableFuture<>();
    private boolean awaitsRequest = true;

    /** No worker can be had here, whatever the file. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        Unavailable(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    /** Starts a worker, and returns before it is up. */
    WorkerProcess(boolean warm) throws Unavailable {
        try {
            server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null);
            socketFile = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
        } catch (IOException | RuntimeException e) {
            throw new Unavailable(e.toString(), e);
        }
        try {
            process = WorkerCommand.build(List.of(socketFile.toUri().toString(), String.valueOf(warm)))
                    .start();
        } catch (IOException | RuntimeException e) {
            stopListening();
            throw new Unavailable(e.toString(), e);
        }
        DaemonThreads.start("vitrine-import-output", this::logOutput);
        DaemonThreads.start("vitrine-import-connect", this::accept);
    }

    /** Returns whether the worker is alive and waiting for a request. */
    boolean isReady() {
        return awaitsRequest && process.isAlive();
    }

    /** Imports a file. An {@code IOException} means that the worker died, or that this thread was interrupted. */
    ImportedModel read(ImportRequest request, DoubleConsumer progress)
            throws IOException, InterruptedException, Unavailable {
        awaitsRequest = false;
        Wire connected;
        try {
            connected = wire.get();
        } catch (ExecutionException e) {
            throw new Unavailable("the process ended before it was ready: " + lastOutput, e);
        }
        Protocol.putRequest(connected, request);
        while (true) {
            switch (connected.getEnum(Protocol.Reply.values())) {
                case PROGRESS -> progress.accept(connected.getDouble());
                case MISSING_LIBRARY -> throw new Unavailable(connected.getString(), null);
                case REFUSED -> {
                    var refusal = new ImportException(connected.getString());
                    awaitsRequest = true;
                    throw refusal;
                }
                case MODEL -> {
                    ImportedModel model = receive(connected);
                    awaitsRequest = true;
                    return model;
                }
            }
        }
    }

    private static ImportedModel receive(Wire connected) throws IOException {
        double bytes = connected.getDouble();
        if (bytes > freeHeap()) {
            // What is in use may be garbage, such as the model before this one.
            System.gc();
        }
        String reason = "it needs " + (long) Math.ceil(bytes / (1 << 20))
                + " MiB of memory, more than the application has free; raise Java's -Xmx or simplify the model";
        if (bytes > freeHeap()) {
            throw new ImportException(reason);
        }
        try {
            return new ModelCodec(connected).get();
        } catch (OutOfMemoryError e) {
            throw new ImportException(reason, e);
        } catch (RuntimeException e) {
            throw new IOException("The worker sent what is no model.", e);
        }
    }

    private static double freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() * (1 - SPARE_HEAP) - runtime.totalMemory() + runtime.freeMemory();
    }

    /** Returns whether a worker that has hung up ended for want of memory. */
    boolean ranOutOfMemory() throws InterruptedException {
        return process.waitFor(1, TimeUnit.SECONDS) && process.exitValue() == Protocol.OUT_OF_MEMORY;
    }

    private void accept() {
        try {
            SocketChannel accepted = server.accept();
            channel = accepted;
            stopListening();
            wire.complete(new Wire(accepted));
            if (!process.isAlive()) {
                release(accepted);
            }
        } catch (IOException | OutOfMemoryError e) {
            wire.completeExceptionally(e);
        }
    }

    private void logOutput() {
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                lastOutput = line;
                LOG.log(Level.DEBUG, "Importer: {0}", line);
            }
        } catch (IOException e) {
            LOG.log(Level.TRACE, "The importer's output was closed.", e);
        }
        stopListening();
    }

    private void stopListening() {
        release(server);
        release(() -> Files.deleteIfExists(socketFile));
    }

    /** Lets the worker end by itself, as it does when the host dies. */
    void dismiss() {
        release(channel);
        release(process.getOutputStream());
    }

    /** Ends the worker at once, and with it any import that waits for it. */
    @Override
    public void close() {
        process.destroyForcibly();
        stopListening();
        release(channel);
    }

    private static void release(@Nullable Closeable resource) {
        try {
            if (resource != null) {
                resource.close();
            }
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "A resource of the importer did not close.", e);
        }
    }
}
