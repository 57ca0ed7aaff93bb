package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.internal.ViewCore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which tool a view has. Any thread may change it; the change reaches the tools through the input queue. */
public final class ToolSlot {
    private static final Tool NO_TOOL = new Tool() {};

    final CursorState cursor = new CursorState();

    private final ViewCore core;

    private volatile Choice choice = new Choice(ViewTool.NONE, null);

    /** Only the input queue writes it. */
    private volatile ActiveTool active;

    /** @param tool the built-in tool of that name, or with {@code NONE} the application's, if any */
    private record Choice(ViewTool name, @Nullable Tool tool) {}

    public ToolSlot(ViewCore core) {
        this.core = core;
        active = new ActiveTool(NO_TOOL, core, cursor);
    }

    public ViewTool name() {
        return choice.name();
    }

    public @Nullable Tool customTool() {
        Choice now = choice;
        return now.name() == ViewTool.NONE ? now.tool() : null;
    }

    boolean hasTool() {
        return choice.tool() != null;
    }

    ActiveTool active() {
        return active;
    }

    /** Takes a built-in tool and its name, or {@code NONE} and the application's tool, if any. */
    public void set(ViewTool name, @Nullable Tool tool) {
        synchronized (this) {
            if (name == choice.name() && (name != ViewTool.NONE || tool == choice.tool())) {
                return;
            }
            choice = new Choice(name, tool);
            // Queued under the lock, so that of two threads' calls the same one wins here and there.
            core.inputQueue().enqueue(() -> replace(requireNonNullElse(tool, NO_TOOL)));
        }
        core.inputQueue().wake();
        core.reports().viewChanged();
    }

    private void replace(Tool next) {
        if (!core.isClosed()) {
            active.retire(Tool.CancelReason.TOOL_CHANGED);
            core.inputQueue().afterHolds(() -> {
                active = new ActiveTool(next, core, cursor);
                active.call(null, tool -> tool.activate(active));
            });
        }
    }

    public void cancel(Tool.CancelReason reason) {
        core.inputQueue().post(() -> active.cancel(reason));
    }

    public void close() {
        core.inputQueue().post(() -> active.retire(Tool.CancelReason.VIEW_CLOSED));
    }

    /** Tells the listener of each new cursor, on the UI thread. */
    public void setCursorListener(Consumer<ToolCursor> listener) {
        cursor.setListener(listener);
    }
}
