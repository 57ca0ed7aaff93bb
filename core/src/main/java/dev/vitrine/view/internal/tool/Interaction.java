package dev.vitrine.view.internal.tool;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.StandardView;
import dev.vitrine.view.TransformEdit;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.ViewState;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Hands each input to what wants it first: a held handle, the axes, the camera, or the tool. */
public final class Interaction {
    private final ViewCore core;
    private final ViewState state;
    private final Marks marks;
    private final Pointing pointing;
    private final Clicks clicks = new Clicks();

    public Interaction(ViewCore core, Marks marks, Pointing pointing) {
        this.core = core;
        state = core.state();
        this.marks = marks;
        this.pointing = pointing;
    }

    public void setTool(ViewTool tool) {
        if (tool != state.tool) {
            state.tool = tool;
            marks.gizmo.cancel();
            marks.ruler.cancel();
            pointing.selectionChanged();
            core.reports().viewChanged();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the other future.
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        var result = new CompletableFuture<Optional<ViewPick>>();
        core.picker().pick(x, y).whenComplete((pick, failure) -> core.reports().later(() -> {
            if (failure == null) {
                result.complete(pick);
            } else {
                result.completeExceptionally(failure);
            }
        }));
        return result;
    }

    /** Returns whether the input meant something here. */
    public boolean take(ViewInput input) {
        int count = clicks.take(input, state.scale);
        if (input instanceof ViewInput.Key key) {
            return key(key, core.bindings().command(key));
        }
        if (input instanceof ViewInput.FocusLost) {
            letGo();
        }
        Lens lens = core.picker().lens();
        boolean taken = lens != null && point(input, count, lens);
        return taken || core.navigator().take(input);
    }

    /** Takes a key and what it is bound to, and returns whether it meant something here. */
    public boolean key(ViewInput.Key key, @Nullable ViewCommand command) {
        return core.navigator().fly(key, command) || (key.down() && press(command));
    }

    private boolean point(ViewInput input, int count, Lens lens) {
        if (input instanceof ViewInput.Press press) {
            boolean left = press.button() == ViewInput.Button.LEFT;
            if (left && press.down() && marks.gizmo.press(state.tool, lens, press.x(), press.y())) {
                clicks.spoil();
                return true;
            }
            letGo();
            StandardView side = left && hasAxes() ? AxisWidget.sideAt(lens, press.x(), press.y()) : null;
            if (count > 0 && side != null) {
                core.glide().lookFrom(side);
            } else if (count > 0) {
                pointing.click(press, count, lens);
            }
        } else if (input instanceof ViewInput.Move move) {
            if (move.held() != ViewInput.Button.NONE) {
                return marks.gizmo.move(move.x(), move.y(), move.modifiers().contains(ViewInput.Modifier.CONTROL));
            }
            hover(move, lens);
        } else if (input instanceof ViewInput.Leave) {
            hover(new ViewInput.Move(input.nanos(), -1e6, -1e6, ViewInput.Button.NONE, Set.of()), lens);
        }
        return false;
    }

    private boolean hasAxes() {
        return state.settings().showsAxes() && core.navigator().isEnabled();
    }

    private void hover(ViewInput.Move move, Lens lens) {
        boolean overAxes = hasAxes() && marks.axes.hover(lens, move.x(), move.y());
        if (marks.gizmo.hover(state.tool, lens, move.x(), move.y()) || overAxes) {
            core.requestFrame();
        }
        pointing.hover(move);
    }

    private void letGo() {
        List<TransformEdit> edits = marks.gizmo.release();
        if (!edits.isEmpty()) {
            core.events().edits.tell(edits);
        }
    }

    /** Does what a key is bound to, if that is switched on. Escape with nothing to cancel is left to the application. */
    public boolean press(@Nullable ViewCommand command) {
        if (command == null) {
            return false;
        }
        boolean wanted =
                switch (command) {
                    case HIDE_SELECTION, ISOLATE_SELECTION, SHOW_ALL, CANCEL -> state.tool != ViewTool.NONE;
                    case CYCLE_STATISTICS,
                            TIMELINE_SHORTER,
                            TIMELINE_LONGER,
                            TIMELINE_FEWER_FRAMES,
                            TIMELINE_MORE_FRAMES,
                            CAPTURE_FRAME -> true;
                    default -> core.navigator().isEnabled();
                };
        return wanted && perform(command);
    }

    /** Returns whether it did anything. */
    public boolean perform(ViewCommand command) {
        NodeSelection selection = state.world.selection();
        switch (command) {
            case FLY_FORWARD, FLY_BACKWARD, FLY_LEFT, FLY_RIGHT, FLY_UP, FLY_DOWN ->
                core.navigator().step(command);
            case FRAME -> frame(selection);
            case VIEW_FRONT -> core.glide().lookFrom(StandardView.FRONT);
            case VIEW_BACK -> core.glide().lookFrom(StandardView.BACK);
            case VIEW_LEFT -> core.glide().lookFrom(StandardView.LEFT);
            case VIEW_RIGHT -> core.glide().lookFrom(StandardView.RIGHT);
            case VIEW_TOP -> core.glide().lookFrom(StandardView.TOP);
            case VIEW_BOTTOM -> core.glide().lookFrom(StandardView.BOTTOM);
            case TOGGLE_ORTHOGRAPHIC -> state.camera.setOrthographic(!state.camera.isOrthographic());
            case HIDE_SELECTION -> selection.hide();
            case ISOLATE_SELECTION -> selection.isolate();
            case SHOW_ALL -> selection.showAll();
            case CANCEL -> {
                return cancel(selection);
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
            core.picker().thread().execute(() -> core.glide().frame(selection.bounds()));
        }
    }

    private boolean cancel(NodeSelection selection) {
        if (marks.gizmo.cancel() || marks.ruler.cancel()) {
            return true;
        }
        boolean any = !selection.nodes().isEmpty();
        selection.clear();
        return any;
    }
}
