package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TemporaryFiles;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The host's end of one worker. They talk over the worker's standard input and output, and its standard error goes to
 * the log. One thread at a time may import; any may close.
 */
final class WorkerProcess implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(WorkerProcess.class.getName());

    /** The system takes a while to free the memory of a large process. */
    private static final long EXIT_SECONDS = 3;

    private final String temporaryPrefix = TemporaryFiles.newWorkerPrefix();
    private final Process process;
    private final WorkerOutput output;
    private final Wire wire;
    private final Thread logger;
    private volatile String lastOutput = "";
    private volatile int announcedStatus;
    private boolean greeted;
    private boolean awaitsRequest = true;

    /** No worker can be had here, whatever the file. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        Unavailable(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    /** Starts a worker, and returns before it is up. */
    WorkerProcess(ProcessBuilder command) throws IOException {
        command.command().add(1, "-D" + TemporaryFiles.PREFIX_PROPERTY + "=" + temporaryPrefix);
        process = command.start();
        output = new WorkerOutput(process);
        wire = new Wire(output, process.getOutputStream());
        logger = DaemonThreads.start("vitrine-import-output", this::logErrors);
    }

    /** Returns whether the worker is alive and waiting for a request. */
    boolean isReady() {
        return awaitsRequest && process.isAlive();
    }

    /** Imports a file. An {@code IOException} means that the worker died, or that this thread was interrupted. */
    ImportedModel read(ImportRequest request, DoubleConsumer progress)
            throws IOException, InterruptedException, Unavailable {
        awaitsRequest = false;
        if (!greeted) {
            awaitGreeting();
            greeted = true;
        }
        Protocol.putRequest(wire, request);
        while (true) {
            switch (wire.getEnum(Protocol.Reply.values())) {
                case PROGRESS -> progress.accept(wire.getDouble());
                case MISSING_LIBRARY -> {
                    String error = wire.getString();
                    Optional<ImportException> noRoom = TemporaryFiles.whyNoLibraryFits();
                    if (noRoom.isPresent()) {
                        throw noRoom.get();
                    }
                    throw new Unavailable(error, null);
                }
                case REFUSED -> {
                    var refusal = new ImportException(wire.getEnum(Kind.values()), wire.getString());
                    awaitsRequest = true;
                    throw refusal;
                }
                case MODEL -> {
                    ImportedModel model = receive();
                    awaitsRequest = true;
                    return model;
                }
            }
        }
    }

    private void awaitGreeting() throws IOException, InterruptedException, Unavailable {
        var line = new StringBuilder();
        for (int next = output.read(); next >= 0; next = output.read()) {
            if (next != '\n') {
                line.append((char) next);
            } else if (Protocol.GREETING.contentEquals(line)) {
                return;
            } else {
                log(line.toString());
                line.setLength(0);
            }
        }
        if (exit().wasKilled()) {
            throw new EOFException("The worker was killed as it started.");
        }
        logger.join(1000);
        throw new Unavailable("the process ended before it was ready: " + lastOutput, null);
    }

    private ImportedModel receive() throws IOException {
        double bytes = wire.getDouble();
        if (bytes > freeHeap()) {
            // What is in use may be garbage, such as the model before this one.
            System.gc();
        }
        String reason = "it needs " + MemoryBudget.mebibytes((long) bytes)
                + " of memory, more than the application has free; raise Java's -Xmx or simplify the model";
        if (bytes > freeHeap()) {
            throw new ImportException(Kind.TOO_LARGE, reason);
        }
        try {
            return new ModelCodec(wire).get();
        } catch (OutOfMemoryError e) {
            throw new ImportException(Kind.TOO_LARGE, reason, e);
        } catch (RuntimeException e) {
            throw new IOException("The worker sent what is no model.", e);
        }
    }

    private static double freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() * MemoryBudget.USABLE_HEAP - runtime.totalMemory() + runtime.freeMemory();
    }

    /** Returns how a worker ended that has hung up. One that lives on has sent nonsense, which counts as a crash. */
    WorkerExit exit() throws InterruptedException {
        int status = process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS) ? process.exitValue() : 0;
        return new WorkerExit(announcedStatus != 0 ? announcedStatus : status, StandardStreams.WINDOWS);
    }

    private void logErrors() {
        try (BufferedReader errors = process.errorReader()) {
            for (String line = errors.readLine(); line != null; line = errors.readLine()) {
                for (int status : new int[] {WorkerExit.OUT_OF_MEMORY, WorkerExit.OVER_BUDGET}) {
                    if (line.endsWith(WorkerExit.NOTICE + status)) {
                        announcedStatus = status;
                        process.toHandle().destroyForcibly();
                    }
                }
                log(line);
            }
        } catch (IOException e) {
            LOG.log(Level.TRACE, "The importer's output was closed.", e);
        }
    }

    private void log(String line) {
        if (!line.isBlank()) {
            lastOutput = line;
            LOG.log(Level.DEBUG, "Importer: {0}", line);
        }
    }

    /** Lets the worker end by itself, as it does when the host dies. */
    void dismiss() {
        release(process.getOutputStream());
    }

    /** Ends the worker at once, and with it any import that waits for it. */
    @Override
    public void close() {
        process.destroyForcibly();
        release(process.getOutputStream());
        release(process.getInputStream());
    }

    /** Ends the worker, waits until it has let go of its files, and removes the temporary ones. */
    void closeAndCleanUp() {
        close();
        boolean interrupted = Thread.interrupted();
        try {
            process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        TemporaryFiles.removeAll(temporaryPrefix);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void release(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "A resource of the importer did not close.", e);
        }
    }
}
