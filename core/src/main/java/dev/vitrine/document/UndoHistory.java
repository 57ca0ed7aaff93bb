package dev.vitrine.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The edits that can be undone and redone, in order. It keeps every edit until it is cleared. Each {@link
 * SceneDocument} has one, which the application's own edits can join.
 *
 * <pre>{@code
 * node.setVisible(false);
 * history.add("Hide", () -> node.setVisible(true), () -> node.setVisible(false));
 * history.undo();
 * }</pre>
 *
 * <p>One thread at a time may call, usually the UI thread. Edits and listeners run on the caller's thread.
 */
public final class UndoHistory {
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private boolean replaying;

    /** Tells apart the states that the application's edits lead to. A document compares its own state by value. */
    private Object applicationState = new Object();

    private record Step(String name, Runnable undo, Runnable redo, Object before, Object after) {}

    /** Makes an empty history. */
    public UndoHistory() {}

    /**
     * Records an edit that has just been made, and forgets the edits that could be redone.
     *
     * @param name what a menu shows after "Undo", such as "Paint"
     * @param undo puts things back as they were before the edit
     * @param redo makes the edit again; it is not run now
     * @throws IllegalStateException if an edit is being undone or redone
     */
    public void add(String name, Runnable undo, Runnable redo) {
        push(new Step(
                requireNonNull(name), requireNonNull(undo), requireNonNull(redo), applicationState, new Object()));
    }

    /** Records an edit of a document's own. */
    void addDocumentEdit(String name, Runnable undo, Runnable redo) {
        push(new Step(name, undo, redo, applicationState, applicationState));
    }

    /** Forgets the last edit without undoing it, if it is the one with this action, and returns whether it was. */
    boolean forgetLast(Runnable undo) {
        boolean last = !past.isEmpty() && past.element().undo().equals(undo);
        if (last) {
            past.pop();
            future.clear();
        }
        return last;
    }

    Object applicationState() {
        return applicationState;
    }

    private void push(Step step) {
        requireIdle();
        past.push(step);
        future.clear();
        applicationState = step.after();
        changed();
    }

    /**
     * Undoes the last edit. If its action throws, so does this, and the edit stays the last.
     *
     * @return whether there was one
     * @throws IllegalStateException if an edit is being undone or redone
     */
    public boolean undo() {
        return replay(past, future, true);
    }

    /**
     * Makes the edit that was last undone again. If its action throws, so does this, and the edit stays undone.
     *
     * @return whether there was one
     * @throws IllegalStateException if an edit is being undone or redone
     */
    public boolean redo() {
        return replay(future, past, false);
    }

    /** Returns the name of the edit that {@link #undo} would undo; empty if there is none. */
    public Optional<String> undoName() {
        return Optional.ofNullable(past.peek()).map(Step::name);
    }

    /** Returns the name of the edit that {@link #redo} would make again; empty if there is none. */
    public Optional<String> redoName() {
        return Optional.ofNullable(future.peek()).map(Step::name);
    }

    /**
     * Forgets all edits, and leaves things as they are.
     *
     * @throws IllegalStateException if an edit is being undone or redone
     */
    public void clear() {
        requireIdle();
        past.clear();
        future.clear();
        changed();
    }

    /**
     * Adds a listener.
     *
     * @param listener called after an edit is added, undone or redone, and after clearing
     */
    public void addListener(Runnable listener) {
        listeners.add(requireNonNull(listener));
    }

    /**
     * Undoes {@link #addListener}.
     *
     * @param listener one that was added; any other is ignored
     */
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private boolean replay(Deque<Step> from, Deque<Step> to, boolean back) {
        requireIdle();
        Step step = from.peek();
        if (step == null) {
            return false;
        }
        replaying = true;
        try {
            (back ? step.undo() : step.redo()).run();
        } finally {
            replaying = false;
        }
        to.push(from.pop());
        applicationState = back ? step.before() : step.after();
        changed();
        return true;
    }

    void requireIdle() {
        if (replaying) {
            throw new IllegalStateException("The history cannot change while an edit is being undone or redone.");
        }
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }
}
