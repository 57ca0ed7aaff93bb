package dev.vitrine.studio.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A document, with the steps back and forward from it. Documents share what is unchanged, so every step is kept. */
public final class History {
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private SceneDocument current;
    private SceneDocument saved;
    private boolean adjusting;

    /** The document on the far side of an edit. */
    private record Step(String label, SceneDocument document) {}

    public History(SceneDocument first) {
        current = first;
        saved = first;
    }

    public SceneDocument current() {
        return current;
    }

    /** Makes one step, unless nothing changes. */
    public void edit(String label, SceneDocument next) {
        seal();
        adjust(label, next);
        seal();
    }

    /** As {@link #edit}, but a run with one label is one step, until {@link #seal}: a drag of a slider is undone at once. */
    public void adjust(String label, SceneDocument next) {
        if (next.equals(current)) {
            return;
        }
        if (!adjusting || !past.element().label().equals(label)) {
            past.push(new Step(label, current));
        }
        current = next;
        future.clear();
        adjusting = !past.element().document().equals(next);
        if (!adjusting) {
            past.pop();
        }
    }

    public void seal() {
        adjusting = false;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(past.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(future.peek()).map(Step::label);
    }

    public void undo() {
        step(past, future);
    }

    public void redo() {
        step(future, past);
    }

    private void step(Deque<Step> from, Deque<Step> to) {
        seal();
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.label(), current));
            current = step.document();
        }
    }

    public void markSaved() {
        seal();
        saved = current;
    }

    public boolean hasUnsavedEdits() {
        return !current.equals(saved);
    }
}
