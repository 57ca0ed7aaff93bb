package dev.vitrine.view.internal.tool;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.StandardView;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.internal.tool.builtin.OverlayColors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The world's axes in the picture's top right corner, with a knob for each side to look from. */
final class AxisWidget {
    private static final double MARGIN = 52;
    private static final double ARM = 33;
    private static final double KNOB = 9;
    private static final double FACING = 0.9999;

    /** X, Y and Z as strokes from one point to another, within a square from -1 to 1. */
    private static final double[][] LETTERS = {
        {-0.8, -1, 0.8, 1, -0.8, 1, 0.8, -1},
        {-0.85, -1, 0, 0.1, 0.85, -1, 0, 0.1, 0, 0.1, 0, 1},
        {-0.75, -1, 0.75, -1, 0.75, -1, -0.75, 1, -0.75, 1, 0.75, 1}
    };

    /** @param pixel its place, with a Z from -1 at the back to 1 at the front */
    private record Knob(StandardView side, int axis, boolean positive, Vector3d pixel) {}

    private volatile @Nullable StandardView hovered;

    /** Returns them from the back to the front. */
    private static List<Knob> knobs(Lens lens) {
        List<Knob> knobs = new ArrayList<>();
        for (StandardView side : StandardView.values()) {
            Vector3d way = side.direction(lens.camera.upAxis(), new Vector3d());
            int axis = way.maxComponent();
            boolean positive = way.get(axis) > 0;
            lens.toEye(way).mul(ARM * lens.scale(), -ARM * lens.scale(), 1).add(center(lens));
            knobs.add(new Knob(side, axis, positive, way));
        }
        knobs.sort(Comparator.comparingDouble(knob -> knob.pixel().z));
        return knobs;
    }

    private static Vector3d center(Lens lens) {
        return new Vector3d(lens.width() - MARGIN * lens.scale(), MARGIN * lens.scale(), 0);
    }

    /** Returns the side that a click there asks for. A knob that already faces the viewer asks for the opposite one. */
    static @Nullable StandardView sideAt(Lens lens, double x, double y) {
        List<Knob> knobs = knobs(lens);
        Knob hit = knobAt(knobs, lens, x, y);
        return hit == null ? null : hit.pixel().z > FACING ? knobs.get(0).side() : hit.side();
    }

    private static @Nullable Knob knobAt(List<Knob> knobs, Lens lens, double x, double y) {
        Knob found = null;
        for (Knob knob : knobs) {
            found = Math.hypot(knob.pixel().x - x, knob.pixel().y - y) <= (KNOB + 2) * lens.scale() ? knob : found;
        }
        return found;
    }

    /** Returns whether that changes its look. */
    boolean hover(Lens lens, double x, double y) {
        StandardView before = hovered;
        Knob hit = knobAt(knobs(lens), lens, x, y);
        hovered = hit == null ? null : hit.side();
        return before != hovered;
    }

    void draw(ToolOverlay pixels, Lens lens, boolean live) {
        StandardView lit = live ? hovered : null;
        for (Knob knob : knobs(lens)) {
            Rgba color = OverlayColors.axis(knob.axis());
            if (knob.positive()) {
                pixels.line(center(lens), knob.pixel(), 2, color);
            }
            if (knob.side() == lit) {
                pixels.disc(knob.pixel(), KNOB + 2, Rgba.WHITE);
            }
            if (knob.positive()) {
                pixels.disc(knob.pixel(), KNOB, color);
                drawLetter(pixels, knob, lens.scale());
            } else if (knob.pixel().z <= FACING || knob.side() == lit) {
                // One that faces the viewer would veil the letter behind it.
                pixels.disc(knob.pixel(), KNOB - 2, knob.side() == lit ? color : OverlayColors.faintAxis(knob.axis()));
            }
        }
    }

    private static void drawLetter(ToolOverlay pixels, Knob knob, double scale) {
        double[] strokes = LETTERS[knob.axis()];
        for (int i = 0; i < strokes.length; i += 4) {
            pixels.line(
                    new Vector3d(strokes[i], strokes[i + 1], 0).mul(3.8 * scale).add(knob.pixel()),
                    new Vector3d(strokes[i + 2], strokes[i + 3], 0)
                            .mul(3.8 * scale)
                            .add(knob.pixel()),
                    1.5,
                    Rgba.WHITE);
        }
    }
}
