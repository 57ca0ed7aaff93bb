package dev.vitrine.swing;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.JComponent;

/** Draws text as it is, where Swing would take it for HTML. */
final class PlainText {
    private PlainText() {}

    /** Call it before the component is given any text. */
    static <C extends JComponent> C in(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** Returns the colour of text that matters less, on any background. */
    static Color faded(Color text) {
        return new Color(text.getRed(), text.getGreen(), text.getBlue(), 140);
    }

    /** Paints what an empty component says, with its middle at this height. */
    static void paintHint(JComponent component, Graphics graphics, String text, int left, int middle) {
        var pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(component.getFont());
        pen.setColor(faded(component.getForeground()));
        pen.drawString(
                text,
                left,
                middle
                        + (pen.getFontMetrics().getAscent()
                                        - pen.getFontMetrics().getDescent())
                                / 2);
        pen.dispose();
    }
}
