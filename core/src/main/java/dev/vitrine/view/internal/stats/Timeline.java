package dev.vitrine.view.internal.stats;

import static dev.vitrine.view.internal.stats.StatisticsOverlay.BRIGHT;
import static dev.vitrine.view.internal.stats.StatisticsOverlay.DIM;

import dev.vitrine.graph.internal.measure.FrameTrace;
import dev.vitrine.graph.internal.measure.PassCounts;
import dev.vitrine.graph.internal.measure.Spans;
import dev.vitrine.graph.internal.measure.Stage;
import dev.vitrine.graph.internal.run.FrameSlot;
import java.util.Locale;
import java.util.stream.Stream;

/** The last frames' stages and passes as bars along an axis of time, with a key that gives the newest frame's times. */
final class Timeline {
    private static final String[] ROWS = {
        "statistics.update", "statistics.render", "statistics.helpers", "statistics.gpu"
    };
    private static final int UPDATE_ROW = 0;
    private static final int RENDER_ROW = 1;
    private static final int HELPERS_ROW = 2;
    private static final int GPU_ROW = 3;
    private static final Stage[] STAGES = Stage.values();
    private static final String[] STAGE_NAMES = Stream.of(STAGES)
            .map(stage -> stage.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    private static final int[] PASS_COLORS = {
        0xffff8a65, 0xff4dd0e1, 0xffffe082, 0xffce93d8, 0xffaed581, 0xfff48fb1, 0xff90caf9
    };
    private static final int TRACK = 0xff262a31;
    private static final int TICKS = 5;
    private static final int MOST_NAMED_PASSES = 6;
    private static final int LONGEST_NAME = 24;

    private final OverlayCanvas canvas;
    private final History history;

    // The axis: its ends and its top in pixels, and the time that it covers.
    private int start;
    private int end;
    private int top;
    private long origin;
    private double nanos;

    // The key: its left edge, and where its next entry goes.
    private int left;
    private int x;
    private int y;

    Timeline(OverlayCanvas canvas, History history) {
        this.canvas = canvas;
        this.history = history;
    }

    /** Returns where it ends below. */
    int draw(OverlaySettings settings, int leftEdge, int topEdge, int rightEdge) {
        int frames = Math.min(settings.frames(), history.size());
        left = leftEdge;
        top = topEdge;
        start = left + canvas.pixels(56);
        end = rightEdge;
        origin = history.entry(frames - 1).trace.began;
        nanos = 1e6 * settings.span((history.entry(0).trace.finished - origin) / 1e6);
        for (int row = 0; row < ROWS.length; row++) {
            canvas.word(ROWS[row]).write(left, top + row * canvas.lineHeight(), DIM);
            bar(row, origin, origin + (long) nanos, TRACK);
        }
        // Earlier frames were still in flight when the first of these began.
        for (int age = Math.min(frames + FrameSlot.COUNT, history.size()) - 1; age >= 0; age--) {
            drawFrame(history.entry(age));
        }
        for (int age = 0; age < frames; age++) {
            int at = place(history.entry(age).trace.began);
            canvas.fill(at, top, at < end ? canvas.pixels(1) : 0, ROWS.length * canvas.lineHeight(), BRIGHT);
        }
        y = top + ROWS.length * canvas.lineHeight();
        drawAxis(frames);
        drawKey(history.entry(0).trace);
        return y + canvas.lineHeight();
    }

    private void drawFrame(History.Entry frame) {
        FrameTrace trace = frame.trace;
        for (int i = 0; i < trace.spans.size(); i++) {
            Spans.Span span = trace.spans.get(i);
            // The first stage of a frame is always the render thread's.
            boolean helper = !span.thread.equals(trace.spans.get(0).thread);
            bar(
                    span.stage == Stage.UPDATE ? UPDATE_ROW : helper ? HELPERS_ROW : RENDER_ROW,
                    span.begin,
                    span.end,
                    color(span.stage));
        }
        for (int i = 0; i < trace.passCount(); i++) {
            PassCounts pass = trace.pass(i);
            if (pass.nanos() >= 0) {
                bar(
                        GPU_ROW,
                        frame.deviceBegan + pass.beginNanos,
                        frame.deviceBegan + pass.endNanos,
                        PASS_COLORS[i % PASS_COLORS.length]);
            }
        }
    }

    private static int color(Stage stage) {
        return switch (stage) {
            case UPDATE -> 0xff5bb843;
            case SCENE -> 0xff26c6a6;
            case RENDERER -> 0xff3e82f1;
            case COMPILE -> 0xffe5484d;
            case RECORD -> 0xfff5a623;
            case SUBMIT -> 0xffa06bff;
            case WAIT -> 0xff555c68;
            case PRESENT -> 0xffe8e8e8;
        };
    }

    /** What is too short for a pixel still gets one. */
    private void bar(int row, long from, long to, int argb) {
        int at = place(from);
        if (at < end && to - origin >= 0) {
            canvas.fill(
                    at,
                    top + row * canvas.lineHeight() + canvas.pixels(2),
                    Math.max(1, place(to) - at),
                    canvas.lineHeight() - canvas.pixels(4),
                    argb);
        }
    }

    private int place(long moment) {
        return start + (int) Math.round(Math.max(0, Math.min(1, (moment - origin) / nanos)) * (end - start));
    }

    private void drawAxis(int frames) {
        int free = canvas.append(frames)
                .spaceAndWord(frames == 1 ? "statistics.frame" : "statistics.frames")
                .write(left, y, DIM);
        int gap = canvas.pixels(6);
        int last = end - sayTick(TICKS).spaceAndWord("statistics.ms").wordsWidth();
        canvas.write(last, y, DIM);
        for (int tick = 1; tick < TICKS; tick++) {
            int at = start + (end - start) * tick / TICKS;
            int half = sayTick(tick).wordsWidth() / 2;
            canvas.fill(at, y - canvas.pixels(2), canvas.pixels(1), canvas.pixels(4), DIM);
            canvas.write(at - half, y, at - half > free + gap && at + half < last - gap ? DIM : 0);
        }
    }

    private OverlayCanvas sayTick(int tick) {
        long time = Math.round(nanos * tick / TICKS);
        return time % 1_000_000 == 0 ? canvas.append(time / 1_000_000) : canvas.appendTime((double) time);
    }

    private void drawKey(FrameTrace trace) {
        y += canvas.pixels(4);
        newLine();
        for (int i = 0; i < STAGES.length; i++) {
            long time = trace.spans.nanos(STAGES[i]);
            if (time > 0) {
                entry(STAGE_NAMES[i], time, color(STAGES[i]));
            }
        }
        newLine();
        if (trace.passNanos() < 0) {
            canvas.word("statistics.noClock").write(x, y, DIM);
            return;
        }
        x = canvas.word("statistics.gpu")
                .append(" ")
                .appendTime((double) trace.passNanos())
                .append(":  ")
                .write(x, y, BRIGHT);
        for (int i = 0; i < trace.passCount(); i++) {
            if (trace.pass(i).nanos() >= 0 && isAmongSlowest(trace, i)) {
                entry(trace.pass(i).name, trace.pass(i).nanos(), PASS_COLORS[i % PASS_COLORS.length]);
            }
        }
    }

    private static boolean isAmongSlowest(FrameTrace trace, int pass) {
        int slower = 0;
        for (int i = 0; i < trace.passCount() && slower < MOST_NAMED_PASSES; i++) {
            int order = Long.compare(trace.pass(i).nanos(), trace.pass(pass).nanos());
            slower += order > 0 || (order == 0 && i < pass) ? 1 : 0;
        }
        return slower < MOST_NAMED_PASSES;
    }

    private void entry(String name, long time, int argb) {
        int swatch = canvas.pixels(8);
        int indent = canvas.pixels(12);
        canvas.append(name, LONGEST_NAME).append(" ").appendTime((double) time);
        if (x > left && x + indent + canvas.wordsWidth() > end) {
            newLine();
        }
        canvas.fill(x, y + (canvas.lineHeight() - swatch) / 2, swatch, swatch, argb);
        x = canvas.write(x + indent, y, DIM) + indent;
    }

    private void newLine() {
        x = left;
        y += canvas.lineHeight();
    }
}
