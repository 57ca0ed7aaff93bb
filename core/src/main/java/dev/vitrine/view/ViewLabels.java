package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.Typeface;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.label.Anchor;
import dev.vitrine.view.internal.label.LabelList;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The labels, notes and colour legend of a view. They are drawn into its picture, so snapshots have them too. Text is any
 * Unicode. Any thread may call.
 */
public final class ViewLabels {
    private final ViewCore core;
    private final LabelList list;

    ViewLabels(ViewCore core) {
        this.core = core;
        list = core.labels();
    }

    /**
     * Labels a point.
     *
     * @param text plain text, which may have several lines
     * @param point a point of the world
     * @throws IllegalArgumentException if the point is not finite
     */
    public ViewLabel add(String text, Vector3dc point) {
        return add(text, new Anchor(null, requireFinite(point), false));
    }

    /**
     * Labels a node as a whole, at the middle of its bounds as they are now. The label follows the node and shows while it
     * does, and neither the node nor its children occlude it.
     *
     * @param text plain text, which may have several lines
     * @param node the node, which the label does not keep alive
     */
    public ViewLabel add(String text, SceneNode node) {
        Bounds3 bounds = node.bounds();
        var middle = new Vector3d();
        if (!bounds.isEmpty()) {
            node.worldTransform(new Matrix4d()).invertAffine().transformPosition(bounds.center(middle));
        }
        return add(text, new Anchor(node, middle.isFinite() ? middle : middle.zero(), true));
    }

    /**
     * Labels a point of a node. The label follows the node and shows while it does.
     *
     * @param text plain text, which may have several lines
     * @param node the node, which the label does not keep alive
     * @param point a point in the node's space, such as a pick's {@link ViewPick#localPoint}
     * @throws IllegalArgumentException if the point is not finite
     */
    public ViewLabel add(String text, SceneNode node, Vector3dc point) {
        return add(text, new Anchor(requireNonNull(node), requireFinite(point), false));
    }

    private ViewLabel add(String text, Anchor anchor) {
        return new ViewLabel(list, list.add(requireNonNull(text), anchor, null));
    }

    private static Vector3dc requireFinite(Vector3dc point) {
        if (!point.isFinite()) {
            throw new IllegalArgumentException(
                    "A label's point must be finite, not " + point.x() + ", " + point.y() + ", " + point.z() + ".");
        }
        return point;
    }

    /**
     * Writes a note in a corner, next to those that are there. Long lines wrap.
     *
     * @param text plain text, which may have several lines
     * @param corner the corner
     */
    public ViewLabel addNote(String text, ViewLabel.Corner corner) {
        return new ViewLabel(list, list.add(requireNonNull(text), null, requireNonNull(corner)));
    }

    /** Removes all labels and notes. The legend stays. */
    public void clear() {
        list.clear();
    }

    /** Returns the legend that is shown, or {@code null}. */
    public @Nullable ColorLegend legend() {
        return list.legend;
    }

    /**
     * Shows a legend at the picture's right edge.
     *
     * @param legend the legend; or {@code null}, the default, for none
     */
    public void setLegend(@Nullable ColorLegend legend) {
        list.legend = legend;
        list.changed();
    }

    /**
     * Sets the typeface of all text in the picture but the statistics. What it lacks comes from the system's fonts.
     *
     * @param typeface the typeface; or {@code null}, the default, for the system's sans-serif
     */
    public void setTypeface(@Nullable Typeface typeface) {
        list.typeface = typeface;
        list.changed();
    }

    /**
     * Sets whether a viewport hides a pinned control while an opaque surface lies in front of its point. A node does not
     * hide what is pinned to its origin.
     *
     * @param occluded {@code false} by default
     */
    public void setPinsOccluded(boolean occluded) {
        core.pins().setOccluded(occluded);
        core.requestFrame();
    }
}
