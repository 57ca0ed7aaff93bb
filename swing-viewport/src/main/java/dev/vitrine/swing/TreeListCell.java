package dev.vitrine.swing;

import dev.vitrine.view.host.TreeRows;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.UIManager;

/** Draws a row of the tree with the look and feel's arrow and check box. */
@SuppressWarnings("serial")
final class TreeListCell extends JPanel implements ListCellRenderer<TreeRows.Row> {
    private final JLabel arrow = new JLabel("", JLabel.CENTER);
    private final JCheckBox box = new JCheckBox();
    private final JLabel name = PlainText.in(new JLabel());
    private boolean partlyHidden;

    TreeListCell() {
        super(null);
        box.setOpaque(false);
        box.setBorder(BorderFactory.createEmptyBorder());
        box.setHorizontalAlignment(JCheckBox.CENTER);
        add(arrow);
        add(box);
        add(name);
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends TreeRows.Row> list, TreeRows.Row row, int index, boolean selected, boolean focused) {
        int height = list.getFixedCellHeight();
        int step = height * 3 / 4;
        // Rows are indented no further than leaves room for the name.
        int left = 2 + Math.max(0, Math.min(row.depth() * step, list.getWidth() - 6 * height));
        arrow.setBounds(left, 0, step, height);
        box.setBounds(left + step, 0, height, height);
        name.setBounds(left + step + height + 2, 0, list.getWidth() - left - step - height - 4, height);
        arrow.setIcon(row.branch() ? UIManager.getIcon(row.open() ? "Tree.expandedIcon" : "Tree.collapsedIcon") : null);
        partlyHidden = row.partlyHidden();
        box.setSelected(!row.hidden() && !partlyHidden);
        Color text = selected ? list.getSelectionForeground() : list.getForeground();
        name.setForeground(row.unseen() ? PlainText.faded(text) : text);
        name.setFont(list.getFont());
        name.setText(row.label());
        setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        setBorder(focused ? UIManager.getBorder("List.focusCellHighlightBorder") : null);
        getAccessibleContext().setAccessibleName(row.spoken());
        return this;
    }

    boolean isOnArrow(int x) {
        return arrow.getBounds().contains(x, 0);
    }

    boolean isOnBox(int x) {
        return box.getBounds().contains(x, 0);
    }

    /** Swing's check box has no third state, so that is a dash over an empty one. */
    @Override
    protected void paintChildren(Graphics graphics) {
        super.paintChildren(graphics);
        if (partlyHidden) {
            int half = box.getHeight() / 6;
            graphics.setColor(box.getForeground());
            graphics.fillRect(box.getX() + box.getWidth() / 2 - half, box.getHeight() / 2 - 1, 2 * half, 2);
        }
    }
}
