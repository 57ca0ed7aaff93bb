package dev.vitrine.view.internal.label;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderFrame;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.view.ViewLabel;
import dev.vitrine.view.internal.overlay.LegendPanel;
import dev.vitrine.view.internal.overlay.OverlaySheet;
import dev.vitrine.view.internal.overlay.OverlayText;
import dev.vitrine.view.internal.overlay.ShapeBatch;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Draws an application's notes, its legend, and then its labels in the room that is left. For the render thread. */
public final class LabelPainter {
    /** Around a text on its plate, in logical pixels. */
    static final double PADDING_X = 6;

    static final double PADDING_Y = 3;

    private static final double DIMMED = 0.45;
    private static final double DIMMED_TEXT = 0.75;

    /** The part of the picture's width at which a note wraps, so that those of two corners do not meet. */
    private static final double WIDEST_NOTE = 0.42;

    private final OverlaySheet sheet;
    private final LabelList list;
    private final LabelPlacer placer;

    public LabelPainter(OverlaySheet sheet, LabelList list) {
        this.sheet = sheet;
        this.list = list;
        placer = new LabelPlacer(sheet, list);
    }

    public void draw(RenderFrame frame, boolean onScreen) {
        List<LabelState> labels = list.inOrder();
        for (int i = 0; i < labels.size(); i++) {
            LabelState note = labels.get(i);
            if (note.corner != null && note.visible) {
                drawNote(note, note.corner);
            }
        }
        ColorLegend legend = list.legend;
        if (legend != null) {
            LegendPanel.draw(sheet, legend);
        }
        List<LabelState> placed = placer.place(labels, frame, onScreen);
        for (int i = 0; i < placed.size(); i++) {
            drawLeader(placed.get(i));
        }
        for (int i = placed.size() - 1; i >= 0; i--) {
            LabelState label = placed.get(i);
            drawPlate(label, requireNonNull(label.shaped), label.left, label.top, label.behind ? DIMMED : 1);
        }
    }

    private void drawNote(LabelState note, ViewLabel.Corner corner) {
        OverlayText text = sheet.texts.wrapped(note.text, note.size, WIDEST_NOTE * sheet.lens.width());
        if (text.height() > 0) {
            note.width = text.width() + 2 * sheet.pixels(PADDING_X);
            note.height = text.height() + 2 * sheet.pixels(PADDING_Y);
            Vector2dc offset = note.offset;
            Vector2d at =
                    sheet.stack(corner, note.width, note.height, sheet.pixels(offset.x()), sheet.pixels(offset.y()));
            drawPlate(note, text, at.x, at.y, 1);
        }
    }

    private void drawPlate(LabelState label, OverlayText text, double left, double top, double opacity) {
        int ink = ShapeBatch.faded(label.textArgb, opacity == 1 ? 1 : DIMMED_TEXT);
        sheet.plate(left, top, label.width, label.height, ShapeBatch.faded(label.plateArgb, opacity), ink);
        sheet.shapes.text(text, left + sheet.pixels(PADDING_X), top + sheet.pixels(PADDING_Y), ink);
    }

    /** The line has the text's colour within the plate's, so that it shows on any background. */
    private void drawLeader(LabelState label) {
        double scale = sheet.lens.scale();
        double x = label.pixel.x;
        double y = label.pixel.y;
        double inset = 2 * scale;
        double toX = Math.max(label.left + inset, Math.min(label.left + label.width - inset, x));
        double toY = Math.max(label.top + inset, Math.min(label.top + label.height - inset, y));
        if (x < label.left || x > label.left + label.width || y < label.top || y > label.top + label.height) {
            double opacity = label.behind ? DIMMED : 1;
            int casing = ShapeBatch.faded(label.plateArgb, opacity);
            int ink = ShapeBatch.faded(label.textArgb, opacity);
            sheet.shapes.line(x, y, toX, toY, 3 * scale, casing);
            sheet.shapes.line(x, y, x, y, 7 * scale, casing);
            sheet.shapes.line(x, y, toX, toY, scale, ink);
            sheet.shapes.line(x, y, x, y, 4 * scale, ink);
        }
    }
}
