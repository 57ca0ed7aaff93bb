package dev.vitrine.studio.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.Outline;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import javax.swing.filechooser.FileFilter;

/** The small Swing viewer: a tool bar, the viewport and a status line. */
final class SwingViewer {
    private final JFrame frame = new JFrame();
    private final SwingViewport viewport;
    private final Workspace workspace;
    private final SceneFiles files;

    SwingViewer(SwingViewport viewport, Workspace workspace, SceneFiles files) {
        this.viewport = viewport;
        this.workspace = workspace;
        this.files = files;
        frame.add(toolBar(), BorderLayout.NORTH);
        frame.add(viewport, BorderLayout.CENTER);
        frame.add(statusLine(), BorderLayout.SOUTH);
        frame.setTransferHandler(new Drops(files));
        workspace.onChange(() -> frame.setTitle(files.title()));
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
                color -> {
                    workspace.document().settings().reset(RenderSetting.BACKGROUND);
                    workspace.setBackdrop(Rgba.ofArgb(requireNonNull(color).getRGB()));
                });
        var box = new JToggleButton("Bounding Box");
        var bar = new JToolBar();
        bar.setFloatable(false);
        bar.add(tool(new JButton("Open Model…"), 'O', () -> choose("Open Model", file -> files.open(List.of(file)))));
        bar.add(tool(new JButton("Open Animation…"), 'A', () -> choose("Open Animation", files::openAnimation)));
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
        // The names of files and parts are not markup.
        status.putClientProperty("html.disable", true);
        var messages = new JButton();
        messages.putClientProperty("JButton.buttonType", "toolBarButton");
        messages.setForeground(UIManager.getColor("Actions.Yellow"));
        messages.addActionListener(event -> showMessages());
        workspace.onChange(() -> {
            status.setText(status());
            status.setForeground(
                    workspace.failure() != null ? new Color(0xff8a80) : UIManager.getColor("Label.foreground"));
            messages.setText(ModelCounts.count(workspace.messages().size(), "message", "messages"));
            messages.setVisible(!workspace.messages().isEmpty());
        });
        status.setBorder(BorderFactory.createEmptyBorder(6, 12, 6, 12));
        var line = new JPanel(new BorderLayout());
        line.add(status, BorderLayout.CENTER);
        line.add(messages, BorderLayout.EAST);
        return line;
    }

    /** Returns what is loading, or what failed, or what is selected, or else what the scene holds. */
    private String status() {
        return files.jobs()
                .activity()
                .or(() -> Optional.ofNullable(workspace.failure()))
                .or(() -> workspace.selected().stream().findFirst().map(Outline::label))
                .orElseGet(workspace::summary);
    }

    private void showMessages() {
        var text = new JTextArea(String.join("\n\n", workspace.messages()), 12, 60);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JOptionPane.showMessageDialog(frame, new JScrollPane(text), "Messages", JOptionPane.PLAIN_MESSAGE);
    }

    private void choose(String title, Consumer<Path> open) {
        var chooser = new JFileChooser(
                files.folder().orElse(Path.of("").toAbsolutePath()).toFile());
        chooser.setDialogTitle(title);
        chooser.setFileFilter(filter("All models, scenes and animations", FileNames.openableExtensions()));
        new ModelLoader()
                .formats()
                .forEach(format -> chooser.addChoosableFileFilter(filter(format.name(), format.extensions())));
        if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
            open.accept(chooser.getSelectedFile().toPath());
        }
    }

    /** Swing's own filter knows no extension of two parts. */
    private static FileFilter filter(String description, List<String> extensions) {
        return new FileFilter() {
            @Override
            public boolean accept(File file) {
                return file.isDirectory() || FileNames.hasExtension(file.getName(), extensions);
            }

            @Override
            public String getDescription() {
                return description;
            }
        };
    }

    /** Opens a file that is dropped on the window. */
    private static final class Drops extends TransferHandler {
        private static final long serialVersionUID = 1;

        private final transient SceneFiles scene;

        Drops(SceneFiles scene) {
            this.scene = scene;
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
                        && !files.isEmpty()) {
                    scene.drop(
                            files.stream().map(file -> ((File) file).toPath()).toList());
                    return true;
                }
                return false;
            } catch (UnsupportedFlavorException | IOException e) {
                return false;
            }
        }
    }
}
