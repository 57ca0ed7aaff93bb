package dev.vitrine.view.internal.tool;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.Set;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Gives each input to the first that takes it: a captured drag, the axes, the tool, then the camera and the key bindings. */
public final class InputRouter {
    /** A place outside any picture. */
    private static final double NOWHERE = -1e6;

    private final ViewCore core;
    private final InputQueue queue;
    private final ToolSlot slot;

    // The rest is for the input queue.
    private final ClickCounter clicks = new ClickCounter();
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;

    public InputRouter(ViewCore core) {
        this.core = core;
        queue = core.inputQueue();
        slot = core.toolSlot();
    }

    /** Takes a toolkit's input, on the UI thread, and returns whether it meant something here. */
    public boolean take(ViewInput input) {
        if (input instanceof ViewInput.Key key) {
            return take(key, core.bindings().command(key));
        }
        Object mergeKey = input instanceof ViewInput.Move move ? List.of(move.held(), move.modifiers()) : null;
        return queue.offer(() -> route(input), mergeKey).orElseGet(() -> willLikelyTake(input));
    }

    /** Takes a key whose meaning the toolkit's own bindings have decided. */
    public boolean take(ViewInput.Key key, @Nullable ViewCommand command) {
        return queue.offer(() -> key(key, command), null)
                .orElseGet(() -> key.down() && core.commands().isEnabled(command));
    }

    /** A toolkit must know at once whether to consume an event, even one that waits behind a tool's pick. */
    private boolean willLikelyTake(ViewInput input) {
        if (input instanceof ViewInput.Move move) {
            return move.held() != Button.NONE;
        }
        return !(input instanceof ViewInput.Press) && core.navigator().isEnabled();
    }

    /** Takes an application's input, on any thread. None of it is merged. */
    public void feed(ViewInput input) {
        queue.post(() -> route(input));
    }

    private boolean route(ViewInput input) {
        int count = clicks.take(input, core.state().scale);
        if (input instanceof ViewInput.Key key) {
            return key(key, core.bindings().command(key));
        }
        Lens lens = core.picker().lens();
        if (input instanceof ViewInput.FocusLost) {
            slot.active().cancel(Tool.CancelReason.FOCUS_LOST);
        } else if (lens != null && point(input, count, lens)) {
            return true;
        } else if (lens != null && input instanceof ViewInput.Press press && press.down()) {
            // The tool may decide later, when it has a pick.
            queue.afterHolds(() -> press(press, lens));
            return slot.active().isDragging();
        }
        return core.navigator().take(input);
    }

    /** Returns whether the tool took the input. */
    private boolean point(ViewInput input, int count, Lens lens) {
        ActiveTool active = slot.active();
        if (input instanceof ViewInput.Press press) {
            endDrag(lens, press.x(), press.y(), press.modifiers());
            if (count > 0) {
                click(press, count, lens);
            }
        } else if (input instanceof ViewInput.Move move) {
            return move(move, lens);
        } else if (input instanceof ViewInput.Wheel wheel) {
            PointerState event = event(lens, wheel.x(), wheel.y(), Button.NONE, wheel.modifiers());
            return active.ask(event, tool -> tool.wheel(event, wheel.notches()));
        } else if (input instanceof ViewInput.Leave) {
            slot.cursor.setPointerInside(false);
            active.call(null, tool -> tool.leave(active));
            hover(lens, NOWHERE, NOWHERE);
        }
        return false;
    }

    private void press(ViewInput.Press press, Lens lens) {
        ActiveTool active = slot.active();
        // Or else a tool that captures every drag would leave the axes dead.
        if (axisAt(press, lens) == null) {
            PointerState event = event(lens, press.x(), press.y(), press.button(), press.modifiers());
            event.allowCapture();
            active.call(event, tool -> tool.press(event));
        }
        queue.afterHolds(() -> {
            if (active.isDragging()) {
                clicks.cancel();
                core.navigator().endDrag();
            } else {
                core.navigator().take(press);
            }
        });
    }

    private boolean move(ViewInput.Move move, Lens lens) {
        ActiveTool active = slot.active();
        PointerState event = event(lens, move.x(), move.y(), move.held(), move.modifiers());
        if (move.held() == Button.NONE) {
            // A drag is still open here only if the toolkit has lost its release.
            endDrag(lens, move.x(), move.y(), move.modifiers());
            slot.cursor.setPointerInside(true);
            queue.afterHolds(() -> active.call(event, tool -> tool.hover(event)));
            hover(lens, move.x(), move.y());
        } else if (active.isDragging()) {
            active.call(event, tool -> tool.drag(event));
            return true;
        }
        return false;
    }

    private void hover(Lens lens, double x, double y) {
        if (core.navigator().isEnabled()
                && core.overlays().widgets.hover(lens, core.state().settings(), x, y)) {
            core.requestFrame();
        }
        core.picks().hovered(x, y);
    }

    private void endDrag(Lens lens, double x, double y, Set<Modifier> modifiers) {
        ActiveTool active = slot.active();
        if (active.isDragging()) {
            PointerState event = event(lens, x, y, active.endDrag(), modifiers);
            active.call(event, tool -> tool.release(event));
        }
    }

    private void click(ViewInput.Press press, int count, Lens lens) {
        Vector3dc side = axisAt(press, lens);
        if (side != null) {
            CornerWidgets.lookFrom(core, side);
        } else {
            PointerState event = event(lens, press.x(), press.y(), press.button(), press.modifiers());
            slot.active().call(event, tool -> tool.click(event, count));
            queue.afterHolds(() -> core.picks().clicked(event, count));
        }
    }

    private boolean key(ViewInput.Key key, @Nullable ViewCommand command) {
        Lens lens = core.picker().lens();
        boolean taken = false;
        if (lens != null) {
            boolean seen = !Double.isNaN(lastX);
            double x = seen ? lastX : lens.width() / 2.0;
            double y = seen ? lastY : lens.height() / 2.0;
            PointerState event = event(lens, x, y, Button.NONE, key.modifiers());
            taken = slot.active().ask(event, tool -> tool.key(event, key));
        }
        if (!key.down()) {
            // Whoever takes it, a key that goes up must stop the flight that it began.
            return core.navigator().fly(key, command) || taken;
        }
        return taken || core.navigator().fly(key, command) || core.commands().pressInTurn(command);
    }

    private @Nullable Vector3dc axisAt(ViewInput.Press press, Lens lens) {
        return press.button() == Button.LEFT && core.navigator().isEnabled()
                ? CornerWidgets.directionAt(lens, core.state().settings(), press.x(), press.y())
                : null;
    }

    private PointerState event(Lens lens, double x, double y, Button button, Set<Modifier> modifiers) {
        lastX = x;
        lastY = y;
        return new PointerState(slot.active(), lens, x, y, button, modifiers);
    }
}
