package dev.vitrine.studio.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.content.OpenModel;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.SceneView;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.TransferHandler;
import javax.swing.UIManager;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The small Swing viewer: a tool bar, the viewport and a status line. */
final class SwingViewer {
    private final JFrame frame = new JFrame();
    private final SwingViewport viewport;
    private final OpenModel model;

    SwingViewer(SwingViewport viewport, OpenModel model) {
        this.viewport = viewport;
        this.model = model;
        frame.add(toolBar(), BorderLayout.NORTH);
        frame.add(viewport, BorderLayout.CENTER);
        frame.add(statusLine(), BorderLayout.SOUTH);
        frame.setTransferHandler(new Drops(model));
        model.onChange(() -> frame.setTitle(model.title()));
    }

    JFrame frame() {
        return frame;
    }

    private JToolBar toolBar() {
        SceneView view = viewport.view();
        var modelColor = new ColorChoice(frame, "Model Colour", null, viewport::setModelColor);
        var background = new ColorChoice(
                frame,
                "Background Colour",
                new Color(view.settings().background().toArgb()),
                color -> viewport.setBackgroundColor(requireNonNull(color)));
        var box = new JToggleButton("Bounding Box");
        var bar = new JToolBar();
        bar.setFloatable(false);
        bar.add(tool(new JButton("Open Model…"), 'O', () -> choose("Open Model", file -> model.open(List.of(file)))));
        bar.add(tool(new JButton("Open Animation…"), 'A', () -> choose("Open Animation", model::openAnimation)));
        bar.addSeparator();
        bar.add(tool(new JButton("Model Colour…"), 'M', modelColor::showDialog));
        bar.add(tool(new JButton("Background Colour…"), 'B', background::showDialog));
        bar.addSeparator();
        bar.add(tool(box, 'X', () -> view.changeSettings(settings -> settings.withBoundingBox(box.isSelected()))));
        return bar;
    }

    private static AbstractButton tool(AbstractButton button, char mnemonic, Runnable action) {
        button.setMnemonic(mnemonic);
        button.putClientProperty("FlatLaf.style", "toolbar.margin: 6,10,6,10");
        button.addActionListener(event -> action.run());
        return button;
    }

    private JComponent statusLine() {
        var status = new JLabel();
        status.setName("status");
        // A file's name is not markup.
        status.putClientProperty("html.disable", true);
        var messages = new JButton();
        messages.putClientProperty("JButton.buttonType", "toolBarButton");
        messages.setForeground(UIManager.getColor("Actions.Yellow"));
        messages.addActionListener(event -> showMessages());
        model.onChange(() -> {
            status.setText(model.status());
            status.setForeground(model.hasFailed() ? new Color(0xff8a80) : UIManager.getColor("Label.foreground"));
            messages.setText(ModelCounts.count(model.messages().size(), "message", "messages"));
            messages.setVisible(!model.messages().isEmpty());
        });
        status.setBorder(BorderFactory.createEmptyBorder(6, 12, 6, 12));
        var line = new JPanel(new BorderLayout());
        line.add(status, BorderLayout.CENTER);
        line.add(messages, BorderLayout.EAST);
        return line;
    }

    private void showMessages() {
        var text = new JTextArea(String.join("\n\n", model.messages()), 12, 60);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JOptionPane.showMessageDialog(frame, new JScrollPane(text), "Messages", JOptionPane.PLAIN_MESSAGE);
    }

    private void choose(String title, Consumer<Path> open) {
        Path folder = model.folder();
        var chooser = new JFileChooser(folder == null ? new File("").getAbsoluteFile() : folder.toFile());
        chooser.setDialogTitle(title);
        chooser.setFileFilter(new FileNameExtensionFilter(
                "Models and animations", ModelLoader.extensions().toArray(String[]::new)));
        if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
            open.accept(chooser.getSelectedFile().toPath());
        }
    }

    /** Opens a file that is dropped on the window. */
    private static final class Drops extends TransferHandler {
        private static final long serialVersionUID = 1;

        private final transient OpenModel model;

        Drops(OpenModel model) {
            this.model = model;
        }

        @Override
        public boolean canImport(TransferSupport drop) {
            boolean files = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            if (files && drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0) {
                // After a move, the source would delete the file.
                drop.setDropAction(COPY);
            }
            return files && (!drop.isDrop() || drop.getDropAction() != MOVE);
        }

        @Override
        public boolean importData(TransferSupport drop) {
            try {
                if (drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                        && !files.isEmpty()
                        && files.get(0) instanceof File file) {
                    model.drop(file.toPath());
                    return true;
                }
                return false;
            } catch (UnsupportedFlavorException | IOException e) {
                return false;
            }
        }
    }
}
