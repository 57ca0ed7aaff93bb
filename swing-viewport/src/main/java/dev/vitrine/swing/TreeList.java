package dev.vitrine.swing;

import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.TreePanelModel;
import dev.vitrine.view.host.TreePanelModel.Choice;
import dev.vitrine.view.host.TreeRows;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import javax.swing.AbstractAction;
import javax.swing.AbstractListModel;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JList;
import javax.swing.JToolTip;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;

/** A tree's rows, as a list that keeps nothing for each. The world has the selection. */
@SuppressWarnings("serial")
final class TreeList extends JList<TreeRows.Row> {
    private final PanelLink<TreeRows, TreePanelModel> link;
    private final TreeListCell cell = new TreeListCell();
    private final Rows model = new Rows();
    private final RowSelection selection = new RowSelection();
    private TreeRows rows = TreeRows.EMPTY;

    TreeList(PanelLink<TreeRows, TreePanelModel> link) {
        this.link = link;
        setModel(model);
        setSelectionModel(selection);
        setCellRenderer(cell);
        setFixedCellWidth(1);
        setToolTipText("");
        // The look and feel's would copy rows as HTML.
        setTransferHandler(null);
        getAccessibleContext().setAccessibleName(Messages.get("tree"));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                pressed(event);
            }
        });
        bindStep("UP", () -> -1);
        bindStep("DOWN", () -> 1);
        bindStep("PAGE_UP", () -> -page());
        bindStep("PAGE_DOWN", this::page);
        bindStep("HOME", () -> Integer.MIN_VALUE);
        bindStep("END", () -> Integer.MAX_VALUE);
        bind("LEFT", TreePanelModel::stepOut);
        bind("RIGHT", TreePanelModel::stepIn);
        bind("SPACE", TreePanelModel::toggleSelectedVisible);
        bind("ENTER", TreePanelModel::frameSelection);
        bind("control A", TreePanelModel::selectAll);
        bind("meta A", TreePanelModel::selectAll);
    }

    void show(TreeRows next) {
        TreeRows before = rows;
        rows = next;
        model.changed();
        selection.changed();
        if (next.scrollsAfter(before)) {
            reveal(Math.max(0, next.lead()));
        }
    }

    /** Scrolls as little as it takes to a row nearby, and puts any other in the middle. */
    private void reveal(int row) {
        setSize(getWidth(), Math.max(getPreferredSize().height, getVisibleRect().height));
        Rectangle wanted = getCellBounds(row, row);
        if (row < getFirstVisibleIndex() - 1 || row > getLastVisibleIndex() + 1) {
            wanted.grow(0, (page() - 1) / 2 * getFixedCellHeight());
        }
        scrollRectToVisible(wanted);
    }

    private int page() {
        return Math.max(1, getVisibleRect().height / getFixedCellHeight() - 1);
    }

    private TreeRows.@Nullable Row rowAt(MouseEvent event) {
        int row = locationToIndex(event.getPoint());
        return row >= 0 && getCellBounds(row, row).contains(event.getPoint()) ? rows.get(row) : null;
    }

    private void pressed(MouseEvent event) {
        TreeRows.Row row = rowAt(event);
        if (row == null || !SwingUtilities.isLeftMouseButton(event) || !isEnabled()) {
            return;
        }
        boolean shortcut = (event.getModifiersEx() & getToolkit().getMenuShortcutKeyMaskEx()) != 0;
        Choice choice = event.isShiftDown() ? Choice.RANGE : shortcut ? Choice.TOGGLE : Choice.ONLY;
        cell.getListCellRendererComponent(this, row, 0, false, false);
        link.send(tree -> {
            if (row.branch() && cell.isOnArrow(event.getX())) {
                tree.toggleOpen(row.node());
            } else if (cell.isOnBox(event.getX())) {
                tree.toggleVisible(row.node());
            } else {
                tree.choose(row.node(), choice);
                if (event.getClickCount() == 2 && choice == Choice.ONLY) {
                    tree.frameSelection();
                }
            }
        });
    }

    private void bindStep(String key, IntSupplier distance) {
        bind(key, tree -> tree.step(distance.getAsInt(), Choice.ONLY));
        bind("shift " + key, tree -> tree.step(distance.getAsInt(), Choice.RANGE));
    }

    private void bind(String stroke, Consumer<TreePanelModel> command) {
        getInputMap().put(KeyStroke.getKeyStroke(stroke), stroke);
        getActionMap().put(stroke, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                link.send(command);
            }
        });
    }

    @Override
    public int getFixedCellHeight() {
        return getFontMetrics(getFont()).getHeight() * 3 / 2;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(260, 16 * getFixedCellHeight());
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    /** Typing a letter would otherwise read every row on the UI thread. */
    @Override
    public int getNextMatch(String prefix, int start, Position.Bias bias) {
        return -1;
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        TreeRows.Row row = rowAt(event);
        return row == null ? null : row.label();
    }

    @Override
    public JToolTip createToolTip() {
        return PlainText.in(super.createToolTip());
    }

    private final class Rows extends AbstractListModel<TreeRows.Row> {
        @Override
        public int getSize() {
            return rows.size();
        }

        @Override
        public TreeRows.Row getElementAt(int row) {
            return rows.get(row);
        }

        void changed() {
            fireContentsChanged(this, 0, Math.max(0, rows.size() - 1));
        }
    }

    /** Reads the rows' selection. What the look and feel sets in it has no effect. */
    private final class RowSelection extends DefaultListSelectionModel {
        @Override
        public boolean isSelectedIndex(int row) {
            return rows.isSelected(row);
        }

        @Override
        public boolean isSelectionEmpty() {
            return getMinSelectionIndex() < 0;
        }

        @Override
        public int getMinSelectionIndex() {
            return rows.selectedRows().findFirst().orElse(-1);
        }

        @Override
        public int getMaxSelectionIndex() {
            return rows.selectedRows().max().orElse(-1);
        }

        @Override
        public int getLeadSelectionIndex() {
            return rows.lead();
        }

        void changed() {
            fireValueChanged(0, Math.max(0, rows.size() - 1), false);
        }
    }
}
