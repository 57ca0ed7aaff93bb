package dev.vitrine.view.internal.stats;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewDiagnostics.Overlay;

/** What the overlay has been told to show, by calls and by keys. Any thread may call. */
public final class OverlaySettings {
    static final int MOST_FRAMES = 16;

    /** The spans that keys step through and that the timeline chooses from, in milliseconds. */
    private static final double[] SPANS = {0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000};

    private final Runnable requestFrame;
    private volatile Overlay overlay = Overlay.OFF;

    @GuardedBy("this")
    private int frames = 4;

    @GuardedBy("this")
    private double span;

    @GuardedBy("this")
    private double fitted = 100;

    @GuardedBy("this")
    private int revision;

    OverlaySettings(Runnable requestFrame) {
        this.requestFrame = requestFrame;
    }

    public Overlay overlay() {
        return overlay;
    }

    synchronized int frames() {
        return frames;
    }

    /** Returns a number that changes with each setting. */
    synchronized int revision() {
        return revision;
    }

    public void setOverlay(Overlay shown) {
        overlay = shown;
        changed();
    }

    public void setFrames(int count) {
        if (count < 1 || count > MOST_FRAMES) {
            throw new IllegalArgumentException("A timeline shows 1 to " + MOST_FRAMES + " frames, not " + count + ".");
        }
        synchronized (this) {
            frames = count;
        }
        changed();
    }

    public void setSpan(double milliseconds) {
        if (milliseconds != 0 && !(milliseconds >= SPANS[0] && milliseconds <= SPANS[SPANS.length - 1])) {
            throw new IllegalArgumentException(
                    "A timeline spans 0.1 to 10,000 milliseconds, or 0 to fit its frames; not " + milliseconds + ".");
        }
        synchronized (this) {
            span = milliseconds;
        }
        changed();
    }

    /** Returns the span for frames that take this long. A fitted one shrinks only with room to spare, so that it holds still. */
    synchronized double span(double needed) {
        if (needed > fitted || above(needed * 1.25) < fitted) {
            fitted = above(needed);
        }
        return span == 0 ? fitted : span;
    }

    /** Returns whether the command means anything now. */
    boolean perform(ViewCommand command) {
        if (command != ViewCommand.CYCLE_STATISTICS && overlay != Overlay.TIMELINE) {
            return false;
        }
        synchronized (this) {
            switch (command) {
                case TIMELINE_SHORTER -> span = below(span == 0 ? fitted : span);
                case TIMELINE_LONGER -> span = above(span == 0 ? fitted : span);
                case TIMELINE_FEWER_FRAMES -> frames = Math.max(1, frames - 1);
                case TIMELINE_MORE_FRAMES -> frames = Math.min(MOST_FRAMES, frames + 1);
                default ->
                    overlay = switch (overlay) {
                        case OFF -> Overlay.FRAME_RATE;
                        case FRAME_RATE -> Overlay.TIMELINE;
                        case TIMELINE -> Overlay.OFF;
                    };
            }
        }
        changed();
        return true;
    }

    private static double above(double milliseconds) {
        int i = 0;
        while (i < SPANS.length - 1 && SPANS[i] <= milliseconds) {
            i++;
        }
        return SPANS[i];
    }

    private static double below(double milliseconds) {
        int i = SPANS.length - 1;
        while (i > 0 && SPANS[i] >= milliseconds) {
            i--;
        }
        return SPANS[i];
    }

    private void changed() {
        synchronized (this) {
            revision++;
        }
        requestFrame.run();
    }
}
