package dev.vitrine.view.internal.tool;

import dev.vitrine.view.ViewLabel.Corner;
import dev.vitrine.view.internal.overlay.OverlaySheet;
import dev.vitrine.view.internal.overlay.OverlayText;
import dev.vitrine.view.internal.overlay.ShapeBatch;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;

/** The labels of tools and measurements. They wait until all lines are drawn, so that none crosses them. For the render thread. */
final class ToolLabels {
    private static final int SIZE = 14;
    private static final double PLATE_HEIGHT = 22;
    private static final double PADDING = 8;
    private static final int PLATE = 0xd916181c;

    private final OverlaySheet sheet;
    private final List<Waiting> waiting = new ArrayList<>();

    private record Waiting(OverlayText text, double left, double middle) {}

    ToolLabels(OverlaySheet sheet) {
        this.sheet = sheet;
    }

    /**
     * Adds text on a dark plate.
     *
     * @param across which part of its width lies left of the place: 0.5 centres it
     */
    void add(String text, double x, double y, double across) {
        if (Double.isFinite(x + y + across)) {
            OverlayText shaped = sheet.texts.figure(text, SIZE);
            waiting.add(new Waiting(shaped, x - across * shaped.width(), y));
        }
    }

    /** Adds one line of text in the next room of a corner. */
    void addInCorner(String text, Corner corner) {
        OverlayText shaped = sheet.texts.figure(text, SIZE);
        double height = sheet.pixels(PLATE_HEIGHT);
        Vector2d at = sheet.stack(corner, shaped.width() + 2 * sheet.pixels(PADDING), height);
        waiting.add(new Waiting(shaped, at.x + sheet.pixels(PADDING), at.y + height / 2));
    }

    void draw() {
        double scale = sheet.lens.scale();
        for (int i = 0; i < waiting.size(); i++) {
            Waiting label = waiting.get(i);
            OverlayText text = label.text();
            double round = PLATE_HEIGHT * scale;
            double left = label.left() - PADDING * scale;
            double width = text.width() + 2 * PADDING * scale;
            if (text.height() <= round) {
                sheet.shapes.line(
                        left + round / 2, label.middle(), left + width - round / 2, label.middle(), round, PLATE);
            } else {
                double height = text.height() + 4 * scale;
                sheet.shapes.rectangle(left, label.middle() - height / 2, width, height, round / 2, PLATE);
            }
            sheet.shapes.text(text, label.left(), label.middle() - text.height() / 2.0, ShapeBatch.WHITE);
        }
        clear();
    }

    void clear() {
        waiting.clear();
    }
}
