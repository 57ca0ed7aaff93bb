package dev.vitrine.graph.internal.model;

import dev.vitrine.graph.PassContent;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The identity of a pass from one model to the next, and what can change in it with no compiling. */
public final class PassState {
    private final AtomicLong revision = new AtomicLong();
    private volatile @Nullable PassContent content;

    public void invalidate() {
        revision.incrementAndGet();
    }

    public long revision() {
        return revision.get();
    }

    public void setContent(PassContent newContent) {
        content = newContent;
        invalidate();
    }

    public @Nullable PassContent content() {
        return content;
    }
}
