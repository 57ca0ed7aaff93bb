package dev.vitrine.view.internal.label;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.draw.Typeface;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.view.ViewLabel;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The text that an application has put into a view. Any thread may call. */
public final class LabelList {
    private static final Comparator<LabelState> FIRST_CLAIM = Comparator.<LabelState, Boolean>comparing(
                    label -> label.thinned)
            .thenComparing(
                    Comparator.<LabelState>comparingInt(label -> label.priority).reversed());

    public volatile @Nullable ColorLegend legend;
    public volatile @Nullable Typeface typeface;

    private final Runnable requestFrame;

    @GuardedBy("this")
    private final Set<LabelState> labels = new LinkedHashSet<>();

    @GuardedBy("this")
    private @Nullable List<LabelState> sorted;

    public LabelList(Runnable requestFrame) {
        this.requestFrame = requestFrame;
    }

    /** Adds a label, or with a corner in place of an anchor a note. */
    public LabelState add(String text, @Nullable Anchor anchor, ViewLabel.@Nullable Corner corner) {
        var label = new LabelState(text, anchor, corner);
        reorder(all -> all.add(label));
        return label;
    }

    public void remove(LabelState label) {
        reorder(all -> all.remove(label));
    }

    public void clear() {
        reorder(Set::clear);
    }

    public void setPriority(LabelState label, int priority) {
        reorder(all -> label.priority = priority);
    }

    public void setThinned(LabelState label, boolean thinned) {
        reorder(all -> label.thinned = thinned);
    }

    private void reorder(Consumer<Set<LabelState>> change) {
        synchronized (this) {
            change.accept(labels);
            sorted = null;
        }
        changed();
    }

    public void changed() {
        requestFrame.run();
    }

    public synchronized boolean isEmpty() {
        return labels.isEmpty() && legend == null;
    }

    /** Returns them in the order in which they claim room. Among equals, that is the order in which they were added. */
    synchronized List<LabelState> inOrder() {
        if (sorted == null) {
            sorted = labels.stream().sorted(FIRST_CLAIM).toList();
        }
        return sorted;
    }
}
