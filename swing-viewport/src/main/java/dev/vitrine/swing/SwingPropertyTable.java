package dev.vitrine.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.PropertyPanelModel;
import dev.vitrine.view.host.PropertyRow;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.event.MouseEvent;
import java.beans.BeanProperty;
import java.beans.JavaBean;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JToolTip;
import javax.swing.SwingContainer;
import javax.swing.TransferHandler;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/**
 * The properties of the parts that are selected in a viewport, by group and with their units. The copy key and a context
 * menu copy rows for a spreadsheet. It needs no closing: the viewport does not keep it alive. It cannot be serialised.
 */
@JavaBean(description = "The properties of a viewport's selection.", defaultProperty = "viewport")
@SwingContainer(false)
@SuppressWarnings("serial")
public final class SwingPropertyTable extends JPanel {
    private static final List<Integer> WIDTHS = List.of(115, 125, 50);

    private List<PropertyRow> rows = List.of();
    private final Rows model = new Rows();
    private final JTable table = new PlainTable();
    private final PanelLink<List<PropertyRow>, PropertyPanelModel> link =
            new PanelLink<>(PropertyPanelModel::new, List.of(), this::show);
    private @Nullable SwingViewport viewport;

    /** Makes a table with no viewport. */
    public SwingPropertyTable() {
        super(new BorderLayout());
        table.setModel(model);
        for (int i = 0; i < WIDTHS.size(); i++) {
            table.getColumnModel().getColumn(i).setPreferredWidth(WIDTHS.get(i));
        }
        table.setDefaultRenderer(Object.class, PlainText.in(new PropertyCell()));
        table.setPreferredScrollableViewportSize(new Dimension(300, 300));
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.getAccessibleContext().setAccessibleName(Messages.get("properties"));
        table.setTransferHandler(new Copying());
        // Tab leaves the table, as it has nothing to edit.
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        var menu = new JPopupMenu();
        menu.add(item(Messages.get("properties.copy"), () -> PropertyRow.copy(chosen())));
        menu.add(item(Messages.get("properties.copyValue"), () -> PropertyRow.copyValues(chosen())));
        menu.add(item(Messages.get("properties.copyAll"), () -> PropertyRow.copy(rows)));
        table.setComponentPopupMenu(menu);
        add(new JScrollPane(table));
    }

    /** Makes a table that follows a viewport. */
    public SwingPropertyTable(SwingViewport viewport) {
        this();
        setViewport(requireNonNull(viewport));
    }

    /** Returns the viewport that it follows, or {@code null}. */
    public @Nullable SwingViewport getViewport() {
        return viewport;
    }

    /** Sets the viewport that it follows, or with {@code null} none. */
    @BeanProperty(preferred = true, description = "The viewport that it follows.")
    public void setViewport(@Nullable SwingViewport next) {
        SwingViewport old = viewport;
        if (old != next) {
            viewport = next;
            link.follow(next == null ? null : next.panels);
            firePropertyChange("viewport", old, next);
        }
    }

    private void show(List<PropertyRow> next) {
        rows = next;
        model.fireTableDataChanged();
        table.repaint();
    }

    private List<PropertyRow> chosen() {
        return table.getSelectedRow() < 0
                ? rows
                : IntStream.of(table.getSelectedRows()).mapToObj(rows::get).toList();
    }

    private JMenuItem item(String name, Supplier<String> text) {
        var item = new JMenuItem(name);
        item.addActionListener(event -> {
            String copied = text.get();
            if (!copied.isEmpty()) {
                getToolkit().getSystemClipboard().setContents(new StringSelection(copied), null);
            }
        });
        return item;
    }

    /** The look and feel's would copy formulas, and HTML too. */
    private final class Copying extends TransferHandler {
        @Override
        public int getSourceActions(JComponent source) {
            return COPY;
        }

        @Override
        protected @Nullable Transferable createTransferable(JComponent source) {
            String text = PropertyRow.copy(chosen());
            return text.isEmpty() ? null : new StringSelection(text);
        }
    }

    private final class Rows extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return WIDTHS.size();
        }

        @Override
        public String getColumnName(int column) {
            return PropertyRow.columns().get(column);
        }

        @Override
        public Object getValueAt(int row, int column) {
            return rows.get(row).cell(column);
        }
    }

    private final class PlainTable extends JTable {
        @Override
        public JToolTip createToolTip() {
            return PlainText.in(super.createToolTip());
        }

        @Override
        public void setFont(Font font) {
            super.setFont(font);
            setRowHeight(getFontMetrics(font).getHeight() * 3 / 2);
        }

        /** The menu is for the row under the pointer, unless that is one of those selected. */
        @Override
        public @Nullable Point getPopupLocation(@Nullable MouseEvent event) {
            int row = event == null ? -1 : rowAtPoint(event.getPoint());
            if (row >= 0 && !isRowSelected(row)) {
                setRowSelectionInterval(row, row);
            }
            return null;
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (rows.isEmpty()) {
                String text = Messages.get("properties.empty");
                int left = (getWidth() - getFontMetrics(getFont()).stringWidth(text)) / 2;
                PlainText.paintHint(this, graphics, text, left, getHeight() / 2);
            }
        }
    }

    private final class PropertyCell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
            PropertyRow.Kind kind = rows.get(row).kind();
            setFont(kind == PropertyRow.Kind.HEADING ? getFont().deriveFont(Font.BOLD) : getFont());
            setHorizontalAlignment(kind == PropertyRow.Kind.NUMBER && column == 1 ? TRAILING : LEADING);
            setToolTipText(getText().isEmpty() ? null : getText());
            return this;
        }
    }
}
