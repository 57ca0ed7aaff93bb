package dev.vitrine.view.internal.overlay;

import dev.vitrine.draw.Typeface;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.ViewLabel.Corner;
import java.util.EnumMap;
import java.util.Map;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** One picture's overlay as it is put together: its shapes, and the room that they have taken. */
public final class OverlaySheet {
    /** From the picture's edges, and between what is stacked in a corner; in logical pixels. */
    static final double MARGIN = 10;

    private static final double ROUNDING = 4;
    private static final double RIM_OPACITY = 0.3;

    public final ShapeBatch shapes = new ShapeBatch();
    public final TextCache texts = new TextCache();
    public final CollisionGrid taken = new CollisionGrid();

    /** Looks at the whole picture, also while a tile of it is drawn. */
    public final Lens lens = new Lens();

    private final Map<Corner, Double> stacked = new EnumMap<>(Corner.class);

    /** Starts afresh, once the lens is set. */
    public void begin(@Nullable Typeface typeface) {
        shapes.clear();
        texts.begin(typeface, lens.scale());
        taken.reset(lens.width(), lens.height());
        stacked.clear();
    }

    /** Turns logical pixels into whole pixels of the picture. */
    public double pixels(double logical) {
        return Math.floor(logical * lens.scale() + 0.5);
    }

    /** Takes the next room in a corner, and returns its top left. */
    public Vector2d stack(Corner corner, double width, double height) {
        return stack(corner, width, height, 0, 0);
    }

    /** Likewise, for what is then moved by some pixels. */
    public Vector2d stack(Corner corner, double width, double height, double right, double down) {
        double inset = inset(corner);
        stacked.put(corner, inset + height);
        boolean left = corner == Corner.TOP_LEFT || corner == Corner.BOTTOM_LEFT;
        boolean top = corner == Corner.TOP_LEFT || corner == Corner.TOP_RIGHT;
        var at = new Vector2d(
                left ? pixels(MARGIN) : lens.width() - pixels(MARGIN) - width,
                top ? inset : lens.height() - inset - height);
        at.add(right, down);
        taken.take(at.x, at.y, width, height);
        return at;
    }

    /** Returns how far from the top or the bottom the free room in a corner begins. */
    double inset(Corner corner) {
        return stacked.getOrDefault(corner, 0.0) + pixels(MARGIN);
    }

    /** Draws a plate for text, with a faint rim in the text's colour that sets it off from a background like its own. */
    public void plate(double left, double top, double width, double height, int plateArgb, int textArgb) {
        double rim = pixels(1);
        double opacity = (plateArgb >>> 24) / 255.0;
        // The rim lies under the whole plate, and would tint one that lets much through.
        if (opacity > 0.8) {
            shapes.rectangle(left, top, width, height, pixels(ROUNDING), ShapeBatch.faded(textArgb, RIM_OPACITY));
        }
        shapes.rectangle(left + rim, top + rim, width - 2 * rim, height - 2 * rim, pixels(ROUNDING) - rim, plateArgb);
    }
}
