package dev.vitrine.scene;

import dev.vitrine.texture.Rgba;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How a node and all below it look, apart from their materials. Each aspect is either set, or inherited from the nearest
 * node above that sets it. Immutable: start from {@link #NONE} or {@link SceneNode#appearance}, and each method returns a
 * changed copy.
 */
public final class NodeAppearance {
    /** Sets nothing, so that all is inherited. */
    public static final NodeAppearance NONE = new NodeAppearance(0, 0, null, 1);

    /** A bit for each aspect that is set. */
    private final int aspects;

    /** A bit for each truth value that differs from its default. */
    private final int switched;

    private final @Nullable Rgba color;
    private final double opacity;

    /** What an appearance can set. More may be added. */
    public enum Aspect {
        /** See {@link NodeAppearance#withColor}. */
        COLOR(1),
        /** See {@link NodeAppearance#withOpacity}. */
        OPACITY(2),
        /** See {@link NodeAppearance#withGhosted}. */
        GHOSTED(4),
        /** See {@link NodeAppearance#withHighlighted}. */
        HIGHLIGHTED(8),
        /** See {@link NodeAppearance#withPickable}. */
        PICKABLE(16);

        private final int bit;

        Aspect(int bit) {
            this.bit = bit;
        }
    }

    private NodeAppearance(int aspects, int switched, @Nullable Rgba color, double opacity) {
        this.aspects = aspects;
        this.switched = switched;
        this.color = color;
        this.opacity = opacity;
    }

    /**
     * Paints over the material's base colour and emission, with their textures, vertex colours and the view's model colour.
     *
     * @param value the colour, whose alpha multiplies the opacity; {@code null} keeps the material's, whatever is set above
     */
    public NodeAppearance withColor(@Nullable Rgba value) {
        return new NodeAppearance(aspects | Aspect.COLOR.bit, switched, value, opacity);
    }

    /**
     * Sets what multiplies the material's opacity. It replaces an inherited value.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public NodeAppearance withOpacity(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("An opacity must be from 0 to 1, not " + value + ".");
        }
        return new NodeAppearance(aspects | Aspect.OPACITY.bit, switched, color, Math.abs(value));
    }

    /** Sets whether it is drawn as in an x-ray: faint, unlit, strongest at its silhouette, and with no shadow. */
    public NodeAppearance withGhosted(boolean on) {
        return with(Aspect.GHOSTED, on);
    }

    /** Sets whether it is tinted blue and glows, as for what the pointer is over or a search has found. */
    public NodeAppearance withHighlighted(boolean on) {
        return with(Aspect.HIGHLIGHTED, on);
    }

    /** Sets whether picks find it. If not, they find what is behind it. */
    public NodeAppearance withPickable(boolean on) {
        return with(Aspect.PICKABLE, !on);
    }

    private NodeAppearance with(Aspect aspect, boolean differs) {
        return new NodeAppearance(
                aspects | aspect.bit, differs ? switched | aspect.bit : switched & ~aspect.bit, color, opacity);
    }

    /** Returns this with an aspect left to be inherited. */
    public NodeAppearance without(Aspect aspect) {
        return !has(aspect)
                ? this
                : new NodeAppearance(
                        aspects & ~aspect.bit,
                        switched & ~aspect.bit,
                        aspect == Aspect.COLOR ? null : color,
                        aspect == Aspect.OPACITY ? 1 : opacity);
    }

    /** Returns this, with another's aspects where it sets none. */
    public NodeAppearance over(NodeAppearance inherited) {
        if ((inherited.aspects & ~aspects) == 0) {
            return this;
        }
        return aspects == 0
                ? inherited
                : new NodeAppearance(
                        aspects | inherited.aspects,
                        switched | (inherited.switched & ~aspects),
                        has(Aspect.COLOR) ? color : inherited.color,
                        has(Aspect.OPACITY) ? opacity : inherited.opacity);
    }

    /** Returns whether it sets an aspect. */
    public boolean has(Aspect aspect) {
        return (aspects & aspect.bit) != 0;
    }

    /** Returns its colour, or {@code null} for the material's. */
    public @Nullable Rgba color() {
        return color;
    }

    /** Returns its opacity; 1 unless set. */
    public double opacity() {
        return opacity;
    }

    /** Returns whether it is ghosted; false unless set. */
    public boolean isGhosted() {
        return (switched & Aspect.GHOSTED.bit) != 0;
    }

    /** Returns whether it is highlighted; false unless set. */
    public boolean isHighlighted() {
        return (switched & Aspect.HIGHLIGHTED.bit) != 0;
    }

    /** Returns whether picks find it; true unless set. */
    public boolean isPickable() {
        return (switched & Aspect.PICKABLE.bit) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodeAppearance that
                && aspects == that.aspects
                && switched == that.switched
                && opacity == that.opacity
                && Objects.equals(color, that.color);
    }

    @Override
    public int hashCode() {
        return Objects.hash(aspects, switched, color, opacity);
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", "NodeAppearance[", "]");
        for (Aspect aspect : Aspect.values()) {
            if (has(aspect)) {
                text.add(
                        switch (aspect) {
                            case COLOR -> "color=" + color;
                            case OPACITY -> "opacity=" + opacity;
                            case GHOSTED -> "ghosted=" + isGhosted();
                            case HIGHLIGHTED -> "highlighted=" + isHighlighted();
                            case PICKABLE -> "pickable=" + isPickable();
                        });
            }
        }
        return text.toString();
    }
}
