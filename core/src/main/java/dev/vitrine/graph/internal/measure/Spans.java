package dev.vitrine.graph.internal.measure;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stretches of time that threads spent on stages. It reuses its entries; any thread may add. */
public final class Spans {
    /** More are dropped, so that updates with no frame to take them don't pile up. */
    private static final int MOST = 1024;

    @GuardedBy("this")
    private final List<Span> spans = new ArrayList<>();

    @GuardedBy("this")
    private int size;

    @GuardedBy("this")
    private int open = -1;

    /** One stretch, by {@link System#nanoTime}. */
    public static final class Span {
        public Stage stage = Stage.UPDATE;
        public String thread = "";
        public long begin;
        public long end;

        private Span() {}
    }

    public synchronized int size() {
        return size;
    }

    public synchronized Span get(int index) {
        return spans.get(index);
    }

    /** Adds what this thread has done from {@code begin} until now. */
    public void add(Stage stage, long begin) {
        add(stage, Thread.currentThread().getName(), begin, System.nanoTime());
    }

    private synchronized void add(Stage stage, String thread, long begin, long end) {
        if (size == MOST) {
            return;
        }
        if (size == spans.size()) {
            spans.add(new Span());
        }
        Span span = spans.get(size++);
        span.stage = stage;
        span.thread = thread;
        span.begin = begin;
        span.end = end;
    }

    /** Ends the render thread's stage, and begins its next unless that is {@code null}. */
    synchronized void enter(@Nullable Stage stage) {
        long now = System.nanoTime();
        if (open >= 0) {
            spans.get(open).end = now;
        }
        open = stage == null || size == MOST ? -1 : size;
        if (stage != null) {
            add(stage, Thread.currentThread().getName(), now, now);
        }
    }

    /** Moves all to the end of another. */
    public synchronized void drainTo(Spans other) {
        other.addAll(this);
        clear();
    }

    synchronized void set(Spans other) {
        clear();
        addAll(other);
        open = other.open();
    }

    private synchronized int open() {
        return open;
    }

    private void addAll(Spans other) {
        for (int i = 0; i < other.size(); i++) {
            Span span = other.get(i);
            add(span.stage, span.thread, span.begin, span.end);
        }
    }

    public synchronized void clear() {
        size = 0;
        open = -1;
    }

    /** Returns the time in a stage, summed over all threads. */
    public synchronized long nanos(Stage stage) {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            Span span = spans.get(i);
            sum += span.stage == stage ? span.end - span.begin : 0;
        }
        return sum;
    }
}
