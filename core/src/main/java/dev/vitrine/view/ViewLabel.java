package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.internal.label.LabelList;
import dev.vitrine.view.internal.label.LabelState;
import org.joml.Vector2d;

/**
 * Text on a plate in a view's picture: a label on a point, or a note in a corner. {@link ViewLabels} makes them. Sizes are
 * in logical pixels. Any thread may call, and a change shows in the next frame.
 */
public final class ViewLabel {
    private static final int LARGEST_SIZE = 256;

    private final LabelList list;
    private final LabelState state;

    /** How a label shows while an opaque surface lies in front of its point. */
    public enum Occluded {
        /** As ever. */
        SHOWN,
        /** Faintly. */
        DIMMED,
        /** Not at all, and it leaves its room to others. */
        HIDDEN
    }

    /** A corner of the picture. */
    public enum Corner {
        /** The top left. */
        TOP_LEFT,
        /** The top right, beneath the axes and the view cube. */
        TOP_RIGHT,
        /** The bottom left, above the grid's label. */
        BOTTOM_LEFT,
        /** The bottom right, above the scale bar. */
        BOTTOM_RIGHT
    }

    ViewLabel(LabelList list, LabelState state) {
        this.list = list;
        this.state = state;
    }

    /** Returns its text. */
    public String text() {
        return state.text;
    }

    /**
     * Sets its text.
     *
     * @param text plain text, which may have line breaks and tabs; an empty one shows nothing
     */
    public ViewLabel setText(String text) {
        state.text = requireNonNull(text);
        return changed();
    }

    /**
     * Sets how far the plate lies from its point, to which a leader line runs; 12, -12 by default. At 0, 0 it is centred on
     * the point. A note is moved from its place in the corner.
     *
     * @param right the distance to the right
     * @param down the distance down
     * @throws IllegalArgumentException if either is not finite
     */
    public ViewLabel setOffset(double right, double down) {
        if (!Double.isFinite(right + down)) {
            throw new IllegalArgumentException("A label's offset must be finite, not " + right + ", " + down + ".");
        }
        state.offset = new Vector2d(right, down);
        return changed();
    }

    /**
     * Sets the font's size.
     *
     * @param size 13 by default
     * @throws IllegalArgumentException if it is not from 1 to 256
     */
    public ViewLabel setSize(double size) {
        if (!(size >= 1 && size <= LARGEST_SIZE)) {
            throw new IllegalArgumentException("A label's size is from 1 to 256 pixels, not " + size + ".");
        }
        state.size = size;
        return changed();
    }

    /**
     * Sets its colours; white on nearly black by default.
     *
     * @param text the colour of the text and the leader line
     * @param plate the colour behind them, which may be transparent
     */
    public ViewLabel setColors(Rgba text, Rgba plate) {
        int textArgb = text.toArgb();
        state.plateArgb = plate.toArgb();
        state.textArgb = textArgb;
        return changed();
    }

    /**
     * Sets which of two labels that collide is shown, and which of two notes is nearer to their corner.
     *
     * @param priority the higher wins; 0 by default
     */
    public ViewLabel setPriority(int priority) {
        list.setPriority(state, priority);
        return this;
    }

    /**
     * Sets whether a label is left out where it would collide with another. A note in a corner never is.
     *
     * @param thinned {@code true} by default; {@code false} makes it a note that is anchored to its point
     */
    public ViewLabel setThinned(boolean thinned) {
        list.setThinned(state, thinned);
        return this;
    }

    /**
     * Sets how a label shows behind an opaque surface. A note in a corner is never behind one.
     *
     * @param look {@link Occluded#DIMMED} by default
     */
    public ViewLabel setOccluded(Occluded look) {
        state.occluded = requireNonNull(look);
        return changed();
    }

    /**
     * Hides it, or lets it show again.
     *
     * @param visible {@code true} by default
     */
    public ViewLabel setVisible(boolean visible) {
        state.visible = visible;
        return changed();
    }

    /** Takes it out of its view for good. Safe to call twice. */
    public void remove() {
        list.remove(state);
    }

    private ViewLabel changed() {
        list.changed();
        return this;
    }
}
