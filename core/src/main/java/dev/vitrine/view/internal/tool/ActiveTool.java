package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.scene.World;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.TransformEdit;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tool from its activation until it is replaced. Every call to the tool goes through here, so that a failure is
 * contained and its cursor and overlay stay current. For the input queue, but for what {@link ToolContext} allows.
 */
final class ActiveTool implements ToolContext {
    private final Tool tool;
    private final ViewCore core;
    private final InputQueue queue;
    private final CursorState cursor;

    /** The button whose drag the tool has captured, or {@code NONE}. */
    private ViewInput.Button captured = ViewInput.Button.NONE;

    /** The event for which the tool, or one of its callbacks, is being called. */
    private @Nullable PointerState event;

    /** Whether the tool has thrown since the last event. It is cancelled only once, as cancelling may throw in its turn. */
    private boolean failed;

    private boolean retired;
    private volatile boolean busy;

    ActiveTool(Tool tool, ViewCore core, CursorState cursor) {
        this.tool = tool;
        this.core = core;
        this.cursor = cursor;
        queue = core.inputQueue();
    }

    /** Calls the tool, and returns its answer; {@code false} if it threw. */
    boolean ask(@Nullable PointerState during, Predicate<Tool> question) {
        if (retired) {
            return false;
        }
        event = during;
        failed &= during == null;
        try {
            boolean answer = question.test(tool);
            event = null;
            publish();
            return answer;
        } catch (Throwable failure) { // Other languages throw checked exceptions undeclared, and errors of their own.
            event = null;
            fail(failure);
            return false;
        }
    }

    void call(@Nullable PointerState during, Consumer<Tool> call) {
        ask(during, called -> {
            call.accept(called);
            return true;
        });
    }

    private void publish() {
        busy = isDragging() || tool.isBusy();
        cursor.request(
                requireNonNull(tool.cursor(), "Tool.cursor() returned null; use ToolCursor.DEFAULT."), isDragging());
        core.overlays().show(OverlayRecorder.record(tool));
    }

    private void publishNothing() {
        busy = false;
        cursor.request(ToolCursor.DEFAULT, false);
        core.overlays().show(List.of());
    }

    private void fail(Throwable failure) {
        core.reports().callbackFailed(failure);
        captured = ViewInput.Button.NONE;
        try {
            if (!failed) {
                failed = true;
                tool.cancel(this, Tool.CancelReason.FAILED);
            }
            publish();
        } catch (Throwable again) {
            core.reports().callbackFailed(again);
            publishNothing();
        }
    }

    void cancel(Tool.CancelReason reason) {
        captured = ViewInput.Button.NONE;
        call(null, called -> called.cancel(this, reason));
    }

    /** Makes the last call. */
    void retire(Tool.CancelReason reason) {
        if (!retired) {
            retired = true;
            captured = ViewInput.Button.NONE;
            core.reports().call(last -> last.cancel(this, reason), tool);
            publishNothing();
        }
    }

    /** Returns whether Escape has something to break off. Any thread may call. */
    boolean isBusy() {
        return busy;
    }

    boolean isDragging() {
        return captured != ViewInput.Button.NONE;
    }

    /** Ends the captured drag, and returns its button. */
    ViewInput.Button endDrag() {
        ViewInput.Button button = captured;
        captured = ViewInput.Button.NONE;
        return button;
    }

    void capture(PointerState press) {
        requireCurrent(press, "capture");
        captured = press.button();
    }

    void pick(PointerState at, Consumer<Optional<ViewPick>> then) {
        requireCurrent(at, "pick");
        after(at, at.startPick(core.picks()), then);
    }

    <T> void after(PointerState at, CompletableFuture<T> result, Consumer<T> then) {
        requireCurrent(at, "after");
        queue.holdUntil(result, () -> {
            if (!failed) {
                call(at, called -> then.accept(result.join()));
            }
        });
    }

    private void requireCurrent(PointerState asking, String method) {
        if (!queue.isInTask() || asking != event) {
            throw new IllegalStateException("ToolEvent." + method
                    + " works only in the tool's method for that event, or in its pick's callback.");
        }
    }

    @Override
    public SceneView view() {
        return core.view();
    }

    @Override
    public void edit(Runnable changes) {
        requireNonNull(changes);
        if (!queue.isInTask()) {
            throw new IllegalStateException(
                    "ToolContext.edit works only in a tool's methods and callbacks; elsewhere use World.edit.");
        }
        World world = view().world();
        var done = CompletableFuture.runAsync(
                () -> world.edit(changes), core.picker().thread());
        queue.holdUntil(done, () -> deliver(done, nothing -> {}));
    }

    @Override
    public <T> void compute(Supplier<T> work, Consumer<T> then) {
        requireNonNull(then);
        var result = CompletableFuture.supplyAsync(work, core.picker().thread());
        queue.postAfter(result, () -> deliver(result, then));
    }

    private <T> void deliver(CompletableFuture<T> done, Consumer<T> then) {
        try {
            T result = done.join();
            call(null, called -> then.accept(result));
        } catch (CompletionException wrapped) {
            Throwable failure = requireNonNullElse(wrapped.getCause(), wrapped);
            if (retired) {
                core.reports().callbackFailed(failure);
            } else {
                fail(failure);
            }
        }
    }

    @Override
    public void reportEdits(List<TransformEdit> edits) {
        if (!edits.isEmpty()) {
            core.events().edits.publish(List.copyOf(edits));
        }
    }

    @Override
    public void refresh() {
        queue.post(() -> call(null, called -> {}));
    }
}
