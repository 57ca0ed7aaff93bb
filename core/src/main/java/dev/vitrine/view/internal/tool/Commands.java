package dev.vitrine.view.internal.tool;

import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.StandardView;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.ViewState;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Carries out a view's commands. Any thread may call. */
public final class Commands {
    private final ViewCore core;

    public Commands(ViewCore core) {
        this.core = core;
    }

    /** Does what a key is bound to, if that is switched on. Escape with nothing to cancel is left to the application. */
    public boolean press(@Nullable ViewCommand command) {
        return command != null && isEnabled(command) && perform(command);
    }

    /** Like {@link #press}, for a key whose turn in the input queue has come: a cancel must not go behind later input. */
    boolean pressInTurn(@Nullable ViewCommand command) {
        if (command == ViewCommand.CANCEL && isEnabled(command)) {
            return cancel(() -> core.toolSlot().active().cancel(Tool.CancelReason.COMMAND));
        }
        return press(command);
    }

    boolean isEnabled(@Nullable ViewCommand command) {
        if (command == null) {
            return false;
        }
        return switch (command) {
            case HIDE_SELECTION, ISOLATE_SELECTION, SHOW_ALL, CANCEL ->
                core.toolSlot().hasTool();
            case CYCLE_STATISTICS,
                    TIMELINE_SHORTER,
                    TIMELINE_LONGER,
                    TIMELINE_FEWER_FRAMES,
                    TIMELINE_MORE_FRAMES,
                    CAPTURE_FRAME -> true;
            default -> core.navigator().isEnabled();
        };
    }

    /** Returns whether it did anything. */
    public boolean perform(ViewCommand command) {
        ViewState state = core.state();
        NodeSelection selection = state.world.selection();
        switch (command) {
            case FLY_FORWARD, FLY_BACKWARD, FLY_LEFT, FLY_RIGHT, FLY_UP, FLY_DOWN ->
                core.navigator().step(command);
            case FRAME -> frame(selection);
            case VIEW_FRONT -> core.transition().lookFrom(StandardView.FRONT);
            case VIEW_BACK -> core.transition().lookFrom(StandardView.BACK);
            case VIEW_LEFT -> core.transition().lookFrom(StandardView.LEFT);
            case VIEW_RIGHT -> core.transition().lookFrom(StandardView.RIGHT);
            case VIEW_TOP -> core.transition().lookFrom(StandardView.TOP);
            case VIEW_BOTTOM -> core.transition().lookFrom(StandardView.BOTTOM);
            case TOGGLE_ORTHOGRAPHIC -> state.camera.setOrthographic(!state.camera.isOrthographic());
            case HIDE_SELECTION -> selection.hide();
            case ISOLATE_SELECTION -> selection.isolate();
            case SHOW_ALL -> selection.showAll();
            case CANCEL -> {
                return cancel(() -> core.toolSlot().cancel(Tool.CancelReason.COMMAND));
            }
            case CYCLE_STATISTICS,
                    TIMELINE_SHORTER,
                    TIMELINE_LONGER,
                    TIMELINE_FEWER_FRAMES,
                    TIMELINE_MORE_FRAMES,
                    CAPTURE_FRAME -> {
                return core.diagnostics().perform(command);
            }
        }
        return true;
    }

    private void frame(NodeSelection selection) {
        if (selection.nodes().isEmpty()) {
            core.frameAll(true);
        } else {
            // Finding the bounds visits the vertices.
            var framed = CompletableFuture.runAsync(
                    () -> core.transition().frame(selection.bounds()),
                    core.picker().thread());
            core.inputQueue().postAfter(framed, framed::join);
        }
    }

    /** @param tellTool cancels the tool, or has that done */
    private boolean cancel(Runnable tellTool) {
        boolean busy = core.toolSlot().active().isBusy();
        tellTool.run();
        if (busy) {
            return true;
        }
        NodeSelection selection = core.state().world.selection();
        boolean any = !selection.nodes().isEmpty();
        selection.clear();
        return any;
    }
}
