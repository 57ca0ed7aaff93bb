package dev.vitrine.view;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.testing.rig.Fault;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Holds the first thread that reaches it, until it is closed. */
final class Breakpoint implements AutoCloseable {
    private final AtomicBoolean armed = new AtomicBoolean(true);
    private final CompletableFuture<Void> reached = new CompletableFuture<>();
    private final CompletableFuture<Void> resumed = new CompletableFuture<>();
    private Runnable remove = () -> {};

    /** Sets a breakpoint at the entry of one of a device's functions. The driver is called afterwards, as usual. */
    static Breakpoint in(Gpu gpu, String function) {
        var breakpoint = new Breakpoint();
        Fault standIn = Fault.onDevice(gpu, function);
        standIn.before(arguments -> breakpoint.hit());
        breakpoint.remove = standIn::close;
        return breakpoint;
    }

    void hit() {
        if (armed.getAndSet(false)) {
            reached.complete(null);
            resumed.join();
        }
    }

    void awaitHit() {
        reached.orTimeout(90, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        remove.run();
        resumed.complete(null);
    }
}
