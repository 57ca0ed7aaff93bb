package dev.vitrine.swing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Paints a failure as plain light text on a dark plate, which reads on any picture and in any look and feel. */
final class MessagePlate {
    private static final Color PLATE = new Color(0xf0202024, true);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final int MARGIN = 12;
    private static final int WIDEST = 540;

    private MessagePlate() {}

    static void paint(Graphics2D graphics, String message, Rectangle area) {
        var canvas = (Graphics2D) graphics.create();
        try {
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            List<TextLayout> lines = wrap(canvas, message, Math.max(40, Math.min(WIDEST, area.width - 4 * MARGIN)));
            int step = canvas.getFontMetrics(FONT).getHeight();
            int width = 2 * MARGIN
                    + (int) lines.stream()
                            .mapToDouble(TextLayout::getVisibleAdvance)
                            .max()
                            .orElse(0);
            int height = 2 * MARGIN + step * lines.size();
            int left = area.x + (area.width - width) / 2;
            int top = area.y + Math.max(0, area.height - height - MARGIN);
            canvas.setColor(PLATE);
            canvas.fillRoundRect(left, top, width, height, MARGIN, MARGIN);
            canvas.setColor(Color.WHITE);
            for (TextLayout line : lines) {
                line.draw(canvas, left + MARGIN, top + MARGIN + line.getAscent());
                top += step;
            }
        } finally {
            canvas.dispose();
        }
    }

    private static List<TextLayout> wrap(Graphics2D canvas, String message, int width) {
        List<TextLayout> lines = new ArrayList<>();
        message.lines().filter(line -> !line.isEmpty()).forEach(paragraph -> {
            var text = new AttributedString(paragraph, Map.of(TextAttribute.FONT, FONT));
            var breaks = new LineBreakMeasurer(text.getIterator(), canvas.getFontRenderContext());
            while (breaks.getPosition() < paragraph.length()) {
                lines.add(breaks.nextLayout(width));
            }
        });
        return lines;
    }
}
