package dev.vitrine.studio.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.scene.Playback;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.studio.workspace.Outline;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.swing.SwingModelTree;
import dev.vitrine.swing.SwingPropertyTable;
import dev.vitrine.swing.SwingToolBar;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.TransferHandler;
import javax.swing.UIManager;
import javax.swing.filechooser.FileFilter;

/** The small Swing viewer: tool bars, the viewport, the library's panels and a status line. */
final class SwingViewer {
    /** In a lower window the tree and the table would have a few rows each. */
    private static final int LEAST_HEIGHT_FOR_PANELS = 500;

    private final JFrame frame = new JFrame();
    private final SwingViewport viewport;
    private final Workspace workspace;
    private final SceneFiles files;
    private SceneDocument shown;

    SwingViewer(SwingViewport viewport, Workspace workspace, SceneFiles files) {
        this.viewport = viewport;
        this.workspace = workspace;
        this.files = files;
        shown = workspace.document();
        var bars = new JPanel(new BorderLayout());
        bars.add(toolBar(), BorderLayout.NORTH);
        bars.add(new SwingToolBar(viewport), BorderLayout.SOUTH);
        var panels = new JSplitPane(
                JSplitPane.VERTICAL_SPLIT, new SwingModelTree(viewport), new SwingPropertyTable(viewport));
        panels.setResizeWeight(0.5);
        frame.add(bars, BorderLayout.NORTH);
        frame.add(panels, BorderLayout.WEST);
        frame.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                panels.setVisible(frame.getHeight() >= LEAST_HEIGHT_FOR_PANELS);
                frame.validate();
            }
        });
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
        var pause = new JButton();
        workspace.onChange(() -> {
            pause.setEnabled(!playbacks().isEmpty());
            pause.setText(
                    playbacks().isEmpty() || playbacks().stream().anyMatch(Playback::isRunning) ? "Pause" : "Play");
            if (shown != workspace.document()) {
                shown = workspace.document();
                modelColor.forget();
                if (!shown.settings().has(RenderSetting.MODEL_COLOR)) {
                    viewport.setModelColor(null);
                }
            }
        });
        var bar = new JToolBar();
        bar.setFloatable(false);
        bar.add(tool(new JButton("Open Model…"), 'O', () -> choose("Open Model", file -> files.open(List.of(file)))));
        bar.add(tool(new JButton("Open Animation…"), 'A', () -> choose("Open Animation", files::openAnimation)));
        bar.addSeparator();
        bar.add(tool(new JButton("Model Colour…"), 'M', modelColor::showDialog));
        bar.add(tool(new JButton("Background Colour…"), 'B', background::showDialog));
        bar.addSeparator();
        bar.add(tool(box, 'X', () -> view.changeSettings(settings -> settings.withBoundingBox(box.isSelected()))));
        bar.add(tool(pause, 'P', this::togglePlayback));
        return bar;
    }

    private List<Playback> playbacks() {
        return workspace.document().models().stream()
                .flatMap(model -> Stream.ofNullable(model.model().playback()))
                .toList();
    }

    private void togglePlayback() {
        List<Playback> all = playbacks();
        all.forEach(all.stream().anyMatch(Playback::isRunning) ? Playback::pause : Playback::resume);
        workspace.changed();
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
