package dev.vitrine.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelLink;
import dev.vitrine.view.host.TreePanelModel;
import dev.vitrine.view.host.TreeRows;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.beans.BeanProperty;
import java.beans.JavaBean;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingContainer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a viewport's world as a tree, with a search field and a check box for each node's visibility. Its selection
 * is the world's. It needs no closing: the viewport does not keep it alive. It cannot be serialised.
 */
@JavaBean(description = "The nodes of a viewport's world, as a tree.", defaultProperty = "viewport")
@SwingContainer(false)
@SuppressWarnings("serial")
public final class SwingModelTree extends JPanel {
    private final JTextField search = new SearchField();
    private final JLabel status = PlainText.in(new JLabel());
    private final PanelLink<TreeRows, TreePanelModel> link =
            new PanelLink<>(TreePanelModel::new, TreeRows.EMPTY, this::show);
    private final TreeList list = new TreeList(link);
    private @Nullable SwingViewport viewport;
    private String searched = "";

    /** Makes a tree with no viewport. */
    public SwingModelTree() {
        super(new BorderLayout());
        search.getAccessibleContext().setAccessibleName(Messages.get("tree.search"));
        search.getDocument().addDocumentListener(new Typing());
        search.addActionListener(event -> link.send(TreePanelModel::showFound));
        search.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_ESCAPE && !searched.isEmpty()) {
                    search.setText("");
                    event.consume();
                } else if (event.getKeyCode() == KeyEvent.VK_DOWN) {
                    list.requestFocusInWindow();
                    event.consume();
                }
            }
        });
        status.setBorder(BorderFactory.createEmptyBorder(4, 4, 0, 4));
        var head = new JPanel(new BorderLayout());
        head.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        head.add(search, BorderLayout.NORTH);
        head.add(status, BorderLayout.SOUTH);
        add(head, BorderLayout.NORTH);
        add(new JScrollPane(list), BorderLayout.CENTER);
        link.follow(null);
        addPropertyChangeListener("viewport", event -> link.send(model -> model.search(searched)));
    }

    /** Makes a tree that follows a viewport. */
    public SwingModelTree(SwingViewport viewport) {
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

    /** Returns what is in the search field. */
    public String getSearchText() {
        return searched;
    }

    /** Sets what is in the search field. */
    @BeanProperty(description = "What is in the search field.")
    public void setSearchText(String text) {
        search.setText(requireNonNull(text));
    }

    /** Returns what shows and hides nodes in its place, or {@code null}. */
    public @Nullable BiConsumer<List<SceneNode>, Boolean> getVisibilityHandler() {
        return link.visibilityHandler();
    }

    /**
     * Sets what shows and hides nodes when the user asks for that here, as to make it a step that can be undone. It is
     * called on the event dispatch thread with the nodes and whether they are to be visible. With {@code null}, the default,
     * they just change.
     */
    @BeanProperty(bound = false, expert = true)
    public void setVisibilityHandler(@Nullable BiConsumer<List<SceneNode>, Boolean> handler) {
        link.setVisibilityHandler(handler);
    }

    private void show(TreeRows rows) {
        status.setText(rows.status());
        status.setVisible(!status.getText().isEmpty());
        validate();
        list.show(rows);
    }

    private final class Typing implements DocumentListener {
        @Override
        public void insertUpdate(DocumentEvent event) {
            changedUpdate(event);
        }

        @Override
        public void removeUpdate(DocumentEvent event) {
            changedUpdate(event);
        }

        @Override
        public void changedUpdate(DocumentEvent event) {
            String old = searched;
            searched = search.getText();
            link.send(model -> model.search(searched));
            firePropertyChange("searchText", old, searched);
        }
    }

    private static final class SearchField extends JTextField {
        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (getDocument().getLength() == 0) {
                PlainText.paintHint(this, graphics, Messages.get("tree.search"), getInsets().left + 2, getHeight() / 2);
            }
        }
    }
}
