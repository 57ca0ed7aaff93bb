package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A view's picking and its active {@link Tool}, built-in or custom. Any thread may call. Futures complete, and listeners are
 * called, where the view's own are: in a viewport, on the UI thread. The selection itself is the world's.
 */
public final class ViewTools {
    private final ViewCore core;
    private volatile RegionRule regionRule = RegionRule.TOUCHING_VISIBLE;

    ViewTools(ViewCore core) {
        this.core = core;
    }

    /**
     * Finds, in the background, what the last frame shows at a place in the picture's pixels; a pixel's middle is at
     * .5. That frame is the one on screen, or for a view that is in no viewport, its last snapshot. Lines and points are
     * found from a few pixels away. What is hidden, cut away, wholly transparent or not pickable is not found.
     *
     * @param x pixels from the left
     * @param y pixels from the top
     */
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        return core.picks().onUiThread(core.picker().pick(x, y));
    }

    /**
     * Like {@link #pick}, for the point that measuring takes: a corner, a circle's centre or an edge's middle within 10
     * logical pixels, else an edge within 6, else a plain mesh's vertex, else the surface. Only what can be seen counts.
     *
     * @param x pixels from the left
     * @param y pixels from the top
     * @throws IllegalArgumentException if a number is not finite
     */
    public CompletableFuture<Optional<ViewSnap>> snap(double x, double y) {
        requireFinite(x, y);
        return core.picks().onUiThread(core.picker().snap(x, y));
    }

    /**
     * Like {@link #pick}, for the {@linkplain SceneNode#part parts} in a rectangle, each once and about the nearest first.
     * The selection does not change.
     *
     * @param x0 one corner's pixels from the left
     * @param y0 its pixels from the top
     * @param x1 the opposite corner's pixels from the left
     * @param y1 its pixels from the top
     * @param rule which parts are taken
     * @throws IllegalArgumentException if a number is not finite
     */
    public CompletableFuture<List<SceneNode>> pickRectangle(
            double x0, double y0, double x1, double y1, RegionRule rule) {
        return pickLasso(
                List.of(new Vector2d(x0, y0), new Vector2d(x1, y0), new Vector2d(x1, y1), new Vector2d(x0, y1)), rule);
    }

    /**
     * Like {@link #pickRectangle}, for a polygon. Where it crosses itself, what it goes round twice is outside.
     *
     * @param corners three or more, in the picture's pixels; the last is joined to the first
     * @param rule which parts are taken
     * @throws IllegalArgumentException if there are fewer, or a number is not finite
     */
    public CompletableFuture<List<SceneNode>> pickLasso(List<? extends Vector2dc> corners, RegionRule rule) {
        requireNonNull(rule);
        List<Vector2dc> copy = corners.stream().<Vector2dc>map(Vector2d::new).toList();
        if (copy.size() < 3) {
            throw new IllegalArgumentException("A lasso needs three or more corners, not " + copy.size() + ".");
        }
        copy.forEach(corner -> requireFinite(corner.x(), corner.y()));
        return core.picks().onUiThread(core.picker().pickRegion(copy, rule));
    }

    private static void requireFinite(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("A place in the picture must be finite, not " + x + ", " + y + ".");
        }
    }

    /** Returns which parts the rectangle and lasso tools select. */
    public RegionRule regionRule() {
        return regionRule;
    }

    /**
     * Sets which parts the rectangle and lasso tools select.
     *
     * @param rule by default {@link RegionRule#TOUCHING_VISIBLE}
     */
    public void setRegionRule(RegionRule rule) {
        regionRule = requireNonNull(rule);
    }

    /**
     * Returns where that frame shows a point of the world, in the picture's pixels; empty if it is behind the camera.
     *
     * @param point a point in the world's space
     */
    public Optional<Vector2dc> project(Vector3dc point) {
        return core.picker().project(requireNonNull(point));
    }

    /** Returns the built-in tool; {@link ViewTool#NONE} while a custom one is active. */
    public ViewTool tool() {
        return core.toolSlot().name();
    }

    /**
     * Sets what the left button does. The tool that it replaces, built-in or custom, is cancelled.
     *
     * @param tool a built-in tool, or {@link ViewTool#NONE}, the default, for no tool at all
     */
    public void setTool(ViewTool tool) {
        core.toolSlot().set(tool, tool.newTool());
    }

    /** Returns the application's own tool, or {@code null} if a built-in one or none is active. */
    public @Nullable Tool customTool() {
        return core.toolSlot().customTool();
    }

    /**
     * Activates a tool of the application's own. The tool that it replaces, built-in or custom, is cancelled.
     *
     * @param tool the tool, or {@code null} for no tool at all
     */
    public void setCustomTool(@Nullable Tool tool) {
        core.toolSlot().set(ViewTool.NONE, tool);
    }

    /**
     * Gives the view input as if the user had, to test a tool or to replay a recording. Input is aimed through the last
     * frame, so a view that is in no viewport needs a {@linkplain SceneView#snapshot snapshot} first, and another to see
     * changes to the world or the camera.
     *
     * @param inputs what the user does, in order; with none, it only waits for earlier input and changes of tool
     * @return a future that completes when the tool, its picks and background work, and the listeners are done. Waiting
     *     for it on the UI thread, or in a tool, would never end
     * @throws IllegalArgumentException if a number is not finite, a pinch's factor is not above 0, or a press has no
     *     button; no input is then given
     * @throws IllegalStateException if there is input, and the view is closed or has drawn no frame
     */
    public CompletableFuture<Void> feed(ViewInput... inputs) {
        List<ViewInput> all = List.of(inputs);
        all.forEach(ViewTools::requireValid);
        if (!all.isEmpty() && core.isClosed()) {
            throw new IllegalStateException("A closed view takes no input.");
        }
        if (!all.isEmpty() && core.picker().lens() == null) {
            throw new IllegalStateException(
                    "The view has drawn no frame to aim input through. Wait for one first, as with snapshot(640, 480).join().");
        }
        all.forEach(core::feed);
        return core.inputQueue().whenIdle();
    }

    private static void requireValid(ViewInput input) {
        boolean valid = true;
        if (input instanceof ViewInput.Press press) {
            valid = Double.isFinite(press.x() + press.y()) && press.button() != ViewInput.Button.NONE;
        } else if (input instanceof ViewInput.Move move) {
            valid = Double.isFinite(move.x() + move.y());
        } else if (input instanceof ViewInput.Wheel wheel) {
            valid = Double.isFinite(wheel.x() + wheel.y() + wheel.notches());
        } else if (input instanceof ViewInput.Pinch pinch) {
            valid = Double.isFinite(pinch.x() + pinch.y() + pinch.factor()) && pinch.factor() > 0;
        } else if (input instanceof ViewInput.Twist twist) {
            valid = Double.isFinite(twist.x() + twist.y() + twist.radians());
        } else if (input instanceof ViewInput.Slide slide) {
            valid = Double.isFinite(slide.right() + slide.down());
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "Input needs finite numbers, a pinch a factor above 0, and a press a button; this is " + input
                            + ".");
        }
    }

    /** Returns the distances that are shown, oldest first. */
    public List<Measurement> measurements() {
        return core.measurements().distances();
    }

    /**
     * Replaces the distances, which show with any tool, and in snapshots.
     *
     * @param measurements all that are to show; the list is copied
     */
    public void setMeasurements(List<Measurement> measurements) {
        core.measurements().setDistances(measurements);
    }

    /** Returns the angles, radii and parts' sizes that are shown, oldest first. */
    public List<ShapeMeasurement> shapeMeasurements() {
        return core.measurements().shapes();
    }

    /**
     * Replaces the angles, radii and parts' sizes, which show as distances do.
     *
     * @param measurements all that are to show; the list is copied
     */
    public void setShapeMeasurements(List<ShapeMeasurement> measurements) {
        core.measurements().setShapes(measurements);
    }

    /** Removes the measurements of every kind. */
    public void clearMeasurements() {
        core.measurements().set(List.of());
    }

    /**
     * Calls the listener for each click with any button, after the tool has acted on it.
     *
     * @param listener gets the place, the button and the pick; a press that a tool captures is no click
     */
    public void addClickListener(Consumer<ViewClick> listener) {
        core.events().clicks.add(listener);
    }

    /**
     * Undoes {@link #addClickListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeClickListener(Consumer<ViewClick> listener) {
        core.events().clicks.remove(listener);
    }

    /**
     * Calls the listener as the pointer moves over things with no button held, and once with nothing as it leaves them.
     *
     * @param listener gets what is under the pointer; a slow pick skips moves
     */
    public void addHoverListener(Consumer<Optional<ViewPick>> listener) {
        core.events().hovers.add(listener);
    }

    /**
     * Undoes {@link #addHoverListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeHoverListener(Consumer<Optional<ViewPick>> listener) {
        core.events().hovers.remove(listener);
    }

    /**
     * Calls the listener with the selected nodes after they have changed, by a click or by a call.
     *
     * @param listener gets the nodes in the order in which they were selected
     */
    public void addSelectionListener(Consumer<List<SceneNode>> listener) {
        core.events().selections.add(listener);
    }

    /**
     * Undoes {@link #addSelectionListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeSelectionListener(Consumer<List<SceneNode>> listener) {
        core.events().selections.remove(listener);
    }

    /**
     * Calls the listener with all distances after they have changed.
     *
     * @param listener gets the measurements, oldest first
     */
    public void addMeasurementListener(Consumer<List<Measurement>> listener) {
        core.events().measurements.add(listener);
    }

    /**
     * Undoes {@link #addMeasurementListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeMeasurementListener(Consumer<List<Measurement>> listener) {
        core.events().measurements.remove(listener);
    }

    /**
     * Calls the listener with all angles, radii and parts' sizes after they have changed.
     *
     * @param listener gets the measurements, oldest first
     */
    public void addShapeMeasurementListener(Consumer<List<ShapeMeasurement>> listener) {
        core.events().shapeMeasurements.add(listener);
    }

    /**
     * Undoes {@link #addShapeMeasurementListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeShapeMeasurementListener(Consumer<List<ShapeMeasurement>> listener) {
        core.events().shapeMeasurements.remove(listener);
    }

    /**
     * Calls the listener at the end of each drag that has moved, turned or scaled nodes.
     *
     * @param listener gets an edit for each node, with its transforms before and after
     */
    public void addEditListener(Consumer<List<TransformEdit>> listener) {
        core.events().edits.add(listener);
    }

    /**
     * Undoes {@link #addEditListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeEditListener(Consumer<List<TransformEdit>> listener) {
        core.events().edits.remove(listener);
    }

    /**
     * Calls the listener when a tool has changed the section planes: at the end of a drag, and as it adds, flips or
     * removes one. It does not hear of the application's own changes to the settings.
     *
     * @param listener gets the planes before and after
     */
    public void addSectionListener(Consumer<SectionEdit> listener) {
        core.events().sections.add(listener);
    }

    /**
     * Undoes {@link #addSectionListener}.
     *
     * @param listener the same object that was added; any other is ignored
     */
    public void removeSectionListener(Consumer<SectionEdit> listener) {
        core.events().sections.remove(listener);
    }
}
