package dev.vitrine.document;

import dev.vitrine.document.internal.state.SceneState;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds a document's state, and records its changes as steps of an undo history. */
final class EditRecorder {
    private final UndoHistory history = new UndoHistory();
    private final Runnable show;
    private SceneState state;
    private SceneState saved;
    private Object savedApplicationState = history.applicationState();
    private boolean grouping;
    private @Nullable Adjustment adjustment;

    /** The last step, for as long as further adjustments may join it. */
    private record Adjustment(String name, SceneState start, Runnable undo) {}

    /** Takes what brings the world and the views up to date with the state. */
    EditRecorder(SceneState first, Runnable show) {
        state = first;
        saved = first;
        this.show = show;
    }

    UndoHistory history() {
        return history;
    }

    SceneState state() {
        return state;
    }

    /** Makes one step, or a part of the group that is open. */
    void change(String name, UnaryOperator<SceneState> change) {
        group(name, false, () -> set(change.apply(state)));
    }

    /** Makes one step of all changes, unless they leave things as they were. If they throw, all are taken back. */
    void group(String name, boolean adjusts, Runnable changes) {
        history.requireIdle();
        if (grouping) {
            changes.run();
            return;
        }
        SceneState before = state;
        grouping = true;
        try {
            changes.run();
        } catch (RuntimeException e) {
            set(before);
            throw e;
        } finally {
            grouping = false;
        }
        if (!state.equals(before)) {
            record(name, adjusts, before);
        }
    }

    private void record(String name, boolean adjusts, SceneState before) {
        Adjustment open = adjustment;
        SceneState start = adjusts && open != null && open.name().equals(name) && history.forgetLast(open.undo())
                ? open.start()
                : before;
        SceneState end = state;
        adjustment = null;
        if (end.equals(start)) {
            history.changed();
            return;
        }
        Runnable undo = () -> {
            endAdjustment();
            set(start);
        };
        adjustment = adjusts ? new Adjustment(name, start, undo) : null;
        history.addDocumentEdit(name, undo, () -> set(end));
    }

    void endAdjustment() {
        adjustment = null;
    }

    boolean isModified() {
        return !state.equals(saved) || !history.applicationState().equals(savedApplicationState);
    }

    void markUnmodified() {
        endAdjustment();
        saved = state;
        savedApplicationState = history.applicationState();
    }

    private void set(SceneState next) {
        if (!next.equals(state)) {
            state = next;
            show.run();
        }
    }
}
