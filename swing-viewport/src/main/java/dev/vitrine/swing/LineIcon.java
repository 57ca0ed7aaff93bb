package dev.vitrine.swing;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.List;
import javax.swing.Icon;

/** Lines on a square of 16, in a component's text colour. */
final class LineIcon implements Icon {
    private final Path2D lines = new Path2D.Double();

    LineIcon(List<double[]> polylines) {
        for (double[] points : polylines) {
            lines.moveTo(points[0], points[1]);
            for (int i = 2; i < points.length; i += 2) {
                lines.lineTo(points[i], points[i + 1]);
            }
        }
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        var pen = (Graphics2D) graphics.create();
        pen.translate(x, y);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.setColor(component.isEnabled() ? component.getForeground() : PlainText.faded(component.getForeground()));
        pen.draw(lines);
        pen.dispose();
    }

    @Override
    public int getIconWidth() {
        return 16;
    }

    @Override
    public int getIconHeight() {
        return 16;
    }
}
