package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.swing.rig.SwingPort;
import dev.vitrine.testing.contract.PanelsContract;
import dev.vitrine.testing.rig.Rig;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JTable;

class SwingPanelsTest extends PanelsContract {
    private JFrame frame;

    SwingPanelsTest() {
        super(new SwingKit());
    }

    @Override
    protected Runnable showPanels(Rig<?> rig) {
        SwingViewport viewport = ((SwingPort) rig.port()).component();
        frame = new JFrame();
        frame.add(new SwingModelTree(viewport));
        frame.add(new SwingToolBar(viewport), BorderLayout.NORTH);
        frame.add(new SwingPropertyTable(viewport), BorderLayout.EAST);
        frame.setBounds(450, 100, 1100, 400);
        frame.setVisible(true);
        return frame::dispose;
    }

    @Override
    protected Point find(String text) {
        return find(frame, text);
    }

    private static Point find(Container in, String text) {
        if (in instanceof AbstractButton button && text.equals(button.getText())) {
            return middle(in, new Rectangle(in.getSize()));
        } else if (in instanceof TreeList list) {
            for (int row = Math.max(0, list.getFirstVisibleIndex()); row <= list.getLastVisibleIndex(); row++) {
                if (list.getModel().getElementAt(row).label().equals(text)) {
                    return middle(in, list.getCellBounds(row, row));
                }
            }
        } else if (in instanceof JTable table) {
            for (int cell = 0; cell < 3 * table.getRowCount(); cell++) {
                if (text.equals(table.getValueAt(cell / 3, cell % 3))) {
                    return middle(in, table.getCellRect(cell / 3, cell % 3, false));
                }
            }
        }
        return Stream.of(in.getComponents())
                .map(child -> find((Container) child, text))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Point middle(Component in, Rectangle box) {
        Point corner = in.getLocationOnScreen();
        return new Point(corner.x + (int) box.getCenterX(), corner.y + (int) box.getCenterY());
    }
}
