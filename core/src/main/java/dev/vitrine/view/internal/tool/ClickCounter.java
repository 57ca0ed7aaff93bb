package dev.vitrine.view.internal.tool;

import dev.vitrine.view.ViewClick;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells clicks from drags, and counts them, the same way for both toolkits. For the input queue. */
final class ClickCounter {
    /** The pointer may stray by this many logical pixels. */
    private static final double SLOP = 4;

    private static final long REPEAT_NANOS = 500_000_000;

    private ViewInput.@Nullable Press down;
    private ViewInput.@Nullable Press last;
    private int count;

    /** The one kind of {@link ViewClick}. */
    record Click(
            double x,
            double y,
            ViewInput.Button button,
            int count,
            Set<ViewInput.Modifier> modifiers,
            Optional<ViewPick> pick)
            implements ViewClick {}

    /** Returns which click in a row the input completes, or 0 if it completes none. */
    int take(ViewInput input, double scale) {
        ViewInput.Press begun = down;
        if (input instanceof ViewInput.Move move && begun != null && !isNear(begun, move.x(), move.y(), scale)) {
            down = null;
        } else if (input instanceof ViewInput.Press press) {
            down = press.down() ? press : null;
            if (!press.down() && begun != null && isRepeat(begun, press, scale)) {
                boolean again =
                        last != null && isRepeat(last, press, scale) && press.nanos() - last.nanos() < REPEAT_NANOS;
                count = again ? count + 1 : 1;
                last = press;
                return count;
            }
        }
        return 0;
    }

    /** Keeps the button that is down from ending in a click. */
    void cancel() {
        down = null;
    }

    private static boolean isRepeat(ViewInput.Press earlier, ViewInput.Press press, double scale) {
        return earlier.button() == press.button() && isNear(earlier, press.x(), press.y(), scale);
    }

    private static boolean isNear(ViewInput.Press press, double x, double y, double scale) {
        return Math.hypot(press.x() - x, press.y() - y) <= SLOP * scale;
    }
}
