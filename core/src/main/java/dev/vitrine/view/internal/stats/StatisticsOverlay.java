package dev.vitrine.view.internal.stats;

import dev.vitrine.graph.internal.measure.FrameTrace;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.view.ViewDiagnostics;

/** The frame rate and the frame's counts on a plate in the top left corner, above the timeline. For the render thread. */
final class StatisticsOverlay {
    static final int PLATE = 0xff16181c;
    static final int BRIGHT = 0xffffffff;
    static final int DIM = 0xffb4bac4;

    /** Figures that changed more often could not be read. */
    private static final long REFRESH_NANOS = 250_000_000;

    private static final int MARGIN = 8;
    private static final int WIDEST = 600;
    private static final double MEGABYTE = 1 << 20;

    final History history = new History();

    private final OverlaySettings settings;
    private final OverlayCanvas canvas = new OverlayCanvas();
    private final Timeline timeline = new Timeline(canvas, history);
    private int revision = -1;
    private int framesOwed;
    private int width;
    private double scale;
    private long refreshed;

    StatisticsOverlay(OverlaySettings settings) {
        this.settings = settings;
    }

    void draw(RenderFrame frame, RenderSurface surface) {
        int wanted = settings.revision();
        if (wanted != revision) {
            revision = wanted;
            // A frame shows only those that had finished before it began.
            framesOwed = settings.frames() + FrameSlot.COUNT + 1;
        }
        long now = System.nanoTime();
        if (framesOwed > 0 || width != frame.width() || scale != frame.scale() || now - refreshed > REFRESH_NANOS) {
            width = frame.width();
            scale = frame.scale();
            refreshed = now;
            layOut();
        }
        if (framesOwed > 0 && --framesOwed > 0) {
            frame.requestFrame();
        }
        surface.runUncounted(canvas.graph);
    }

    private void layOut() {
        canvas.begin(scale);
        int margin = canvas.pixels(MARGIN);
        int left = 2 * margin;
        int top = margin + margin / 2;
        int right = writeRate(left, top);
        int bottom = top + canvas.lineHeight();
        if (settings.overlay() == ViewDiagnostics.Overlay.TIMELINE && history.size() > 0) {
            int edge = Math.max(canvas.pixels(240), Math.min(width - left, canvas.pixels(WIDEST)));
            right = Math.max(Math.max(right, edge), writeCounts(history.entry(0), left, bottom));
            bottom = timeline.draw(settings, left, bottom + 2 * canvas.lineHeight() + margin / 2, right);
        }
        canvas.finish(margin, margin, right, bottom - margin / 2, PLATE);
    }

    private int writeRate(int left, int top) {
        double mean = history.meanNanos();
        if (mean == 0) {
            return canvas.append("- ").word("statistics.fps").write(left, top, BRIGHT);
        }
        int x = canvas.appendTenths(1e9 / mean)
                .spaceAndWord("statistics.fps")
                .append("   ")
                .write(left, top, BRIGHT);
        return canvas.appendTime(mean)
                .spaceAndWord("statistics.ms")
                .append(", ")
                .word("statistics.slowest")
                .append(" ")
                .appendTime((double) history.longestNanos())
                .write(x, top, DIM);
    }

    private int writeCounts(History.Entry last, int left, int top) {
        FrameTrace trace = last.trace;
        int first = canvas.append(last.drawCalls)
                .spaceAndWord(last.drawCalls == 1 ? "statistics.draw" : "statistics.draws")
                .append(", ")
                .append(trace.trianglesDrawn)
                .spaceAndWord("statistics.triangles")
                .append(", ")
                .append(trace.trianglesCulled)
                .spaceAndWord("statistics.culled")
                .write(left, top, DIM);
        int second = canvas.word("statistics.memory")
                .append(" ")
                .append(Math.round(trace.memoryBytes / MEGABYTE))
                .spaceAndWord("statistics.of")
                .append(" ")
                .append(Math.round(trace.budgetBytes / MEGABYTE))
                .spaceAndWord("statistics.mebibytes")
                .write(left, top + canvas.lineHeight(), DIM);
        return Math.max(first, second);
    }

    void release(RenderFrame frame) {
        frame.release(canvas.graph);
        canvas.release();
    }
}
