package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/**
 * Picking, selecting, measuring and moving things in a view. Any thread may call. Futures complete, and listeners are
 * called, where the view's own are: in a viewport, on the UI thread. The selection itself is the world's.
 */
public final class ViewTools {
    private final ViewCore core;

    ViewTools(ViewCore core) {
        this.core = core;
    }

    /**
     * Finds, in the background, what the last frame shows at a place in the picture's pixels; a pixel's middle is at
     * .5. That frame is the one on screen, or for a view that is in no viewport, its last snapshot. Lines and points are
     * found from a few pixels away. What is hidden, cut away or wholly transparent is not found.
     */
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        return core.interaction().pick(x, y);
    }

    /** Returns where that frame shows a point of the world, in the picture's pixels; empty if it is behind the camera. */
    public Optional<Vector2dc> project(Vector3dc point) {
        return core.picker().project(requireNonNull(point));
    }

    /** Returns what the left button does. */
    public ViewTool tool() {
        return core.state().tool;
    }

    /** Sets what the left button does; {@link ViewTool#NONE} by default. */
    public void setTool(ViewTool tool) {
        core.interaction().setTool(requireNonNull(tool));
    }

    /** Returns the measurements that are shown, oldest first. */
    public List<Measurement> measurements() {
        return core.ruler().measurements();
    }

    /** Replaces the measurements, which show with any tool, and in snapshots. */
    public void setMeasurements(List<Measurement> measurements) {
        core.ruler().set(measurements);
    }

    /** Calls the listener for each click with any button, after the tool has acted on it. */
    public void addClickListener(Consumer<ViewClick> listener) {
        core.events().clicks.add(listener);
    }

    /** Undoes {@link #addClickListener}. */
    public void removeClickListener(Consumer<ViewClick> listener) {
        core.events().clicks.remove(listener);
    }

    /** Calls the listener as the pointer moves over things with no button held, and once with nothing as it leaves them. */
    public void addHoverListener(Consumer<Optional<ViewPick>> listener) {
        core.events().hovers.add(listener);
    }

    /** Undoes {@link #addHoverListener}. */
    public void removeHoverListener(Consumer<Optional<ViewPick>> listener) {
        core.events().hovers.remove(listener);
    }

    /** Calls the listener with the selected nodes after they have changed, by a click or by a call. */
    public void addSelectionListener(Consumer<List<SceneNode>> listener) {
        core.events().selections.add(listener);
    }

    /** Undoes {@link #addSelectionListener}. */
    public void removeSelectionListener(Consumer<List<SceneNode>> listener) {
        core.events().selections.remove(listener);
    }

    /** Calls the listener with all measurements after they have changed. */
    public void addMeasurementListener(Consumer<List<Measurement>> listener) {
        core.events().measurements.add(listener);
    }

    /** Undoes {@link #addMeasurementListener}. */
    public void removeMeasurementListener(Consumer<List<Measurement>> listener) {
        core.events().measurements.remove(listener);
    }

    /** Calls the listener at the end of each drag that has moved, turned or scaled nodes. */
    public void addEditListener(Consumer<List<TransformEdit>> listener) {
        core.events().edits.add(listener);
    }

    /** Undoes {@link #addEditListener}. */
    public void removeEditListener(Consumer<List<TransformEdit>> listener) {
        core.events().edits.remove(listener);
    }
}
