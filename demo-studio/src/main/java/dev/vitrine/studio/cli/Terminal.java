package dev.vitrine.studio.cli;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;

/** Where a command's results and messages go, and how it has fared so far. Any thread may call. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final AtomicInteger status = new AtomicInteger();

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    void result(String line) {
        out.println(line);
        out.flush();
    }

    void message(String line) {
        err.println("studio: " + line);
        err.flush();
    }

    /** Tells of a failure, which the exit status will show. */
    void failed(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        message(failure.sentence());
        status.accumulateAndGet(failure.status(), Math::max);
    }

    int status() {
        return status.get();
    }
}
