package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.ViewState;
import dev.vitrine.view.internal.pick.Picker;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What clicks and hovering do once they have been picked, and who hears of the selection. It works on the picker's thread. */
public class SelectionNotifier {
    private final ViewState state;
    private final Picker picker;
    private final Marks marks;
    private final ViewEvents events;
    private final Reports reports;
    private final Runnable requestFrame;
    private final AtomicReference<ViewInput.@Nullable Move> hover = new AtomicReference<>();
    private final AtomicBoolean selectionStale = new AtomicBoolean();
    private List<SceneNode> told = List.of();
    private boolean hovering;

    public SelectionNotifier(
            ViewState state, Picker picker, Marks marks, ViewEvents events, Reports reports, Runnable requestFrame) {
        this.state = state;
        this.picker = picker;
        this.marks = marks;
        this.events = events;
        this.reports = reports;
        this.requestFrame = requestFrame;
    }

    void click(ViewInput.Press press, int count, Lens lens) {
        ViewTool tool = press.button() == ViewInput.Button.LEFT ? state.tool : ViewTool.NONE;
        if (tool == ViewTool.NONE && !events.clicks.isHeard()) {
            return;
        }
        afterPick(press.x(), press.y(), pick -> {
            if (tool == ViewTool.MEASURE) {
                pick.ifPresent(hit -> marks.ruler.click(Ruler.endAt(hit, lens, snaps(press.modifiers()))));
            } else if (tool != ViewTool.NONE) {
                select(
                        pick.map(ViewPick::node).orElse(null),
                        press.modifiers().stream().anyMatch(key -> key != ViewInput.Modifier.ALT));
            }
            events.clicks.tell(new Clicks.Click(press.x(), press.y(), press.button(), count, press.modifiers(), pick));
        });
    }

    private static boolean snaps(Set<ViewInput.Modifier> modifiers) {
        return !modifiers.contains(ViewInput.Modifier.SHIFT);
    }

    private void select(@Nullable SceneNode node, boolean toggling) {
        World world = state.world;
        NodeSelection selection = world.selection();
        // It may have left the world since the frame that showed it.
        boolean present = node != null && node.world() == world;
        if (!toggling) {
            selection.set(node != null && present ? List.of(node) : List.of());
        } else if (node != null && selection.contains(node)) {
            selection.remove(node);
        } else if (node != null && present) {
            selection.add(node);
        }
    }

    /** Picks under the pointer. Moves that come meanwhile wait as one, so a slow pick builds no queue. */
    void hover(ViewInput.Move move) {
        if ((events.hovers.isHeard() || state.tool == ViewTool.MEASURE) && hover.getAndSet(move) == null) {
            pickHover(move);
        }
    }

    private void pickHover(ViewInput.Move move) {
        afterPick(move.x(), move.y(), pick -> {
            if (!hover.compareAndSet(move, null)) {
                pickHover(requireNonNull(hover.get()));
            }
            Lens lens = picker.lens();
            marks.ruler.point(
                    lens == null || state.tool != ViewTool.MEASURE
                            ? null
                            : pick.map(hit -> Ruler.endAt(hit, lens, snaps(move.modifiers())))
                                    .orElse(null));
            if (pick.isPresent() || hovering) {
                events.hovers.tell(pick);
            }
            hovering = pick.isPresent();
        });
    }

    /** Returns the middle of the pixel in which a place lies. A toolkit gives a pixel's corner, and not always exactly. */
    public static double middle(double place) {
        return Math.floor(place + 1e-3) + 0.5;
    }

    /** A pick that fails is reported, and counts as one of the background. */
    @SuppressWarnings("FutureReturnValueIgnored") // Both kinds of failure are reported.
    private void afterPick(double x, double y, Consumer<Optional<ViewPick>> then) {
        picker.pick(middle(x), middle(y))
                .exceptionally(failure -> {
                    reports.callbackFailed(failure);
                    return Optional.empty();
                })
                .thenAcceptAsync(pick -> reports.call(then, pick), picker.thread());
    }

    /** Only signals, so it may be called under the scene's lock. */
    public void selectionChanged() {
        if (!selectionStale.getAndSet(true)) {
            picker.thread().execute(() -> {
                selectionStale.set(false);
                List<SceneNode> selected = state.world.selection().nodes();
                marks.gizmo.select(Gizmo.serves(state.tool) ? selected : List.of());
                if (Gizmo.serves(state.tool)) {
                    requestFrame.run();
                }
                if (!selected.equals(told)) {
                    told = selected;
                    events.selections.tell(selected);
                }
            });
        }
    }
}
