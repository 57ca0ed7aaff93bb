package dev.vitrine.samples.swing;

import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;

/** A model viewer in Swing. */
public final class Main {
    private final JFrame frame = new JFrame("Vitrine in Swing");
    private final SwingViewport viewport = new SwingViewport();
    private final JLabel tag = new JLabel();

    public static void main(String[] arguments) {
        EventQueue.invokeLater(() -> {
            var viewer = new Main();
            if (arguments.length > 0) {
                viewer.open(Path.of(arguments[0]));
            } else {
                viewer.showShapes();
            }
        });
    }

    private Main() {
        viewport.setPreferredSize(new Dimension(480, 320));
        viewport.setBackgroundColor(new Color(0x1c2b3a));
        viewport.setSelectionColor(new Color(0x00e5ff));
        viewport.setTool(ViewTool.SELECT);
        viewport.getInputMap().put(KeyStroke.getKeyStroke("HOME"), ViewCommand.FRAME);
        viewport.addSwingPickListener(event -> event.getPick().ifPresentOrElse(this::tag, () -> viewport.unpin(tag)));
        viewport.addPropertyChangeListener(
                "activePresentation", event -> System.out.println("Presentation: " + event.getNewValue()));

        tag.putClientProperty("html.disable", true); // Names come from files.
        tag.setOpaque(true);
        tag.setBackground(new Color(0xfff3b0));
        tag.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));

        frame.add(toolBar(), BorderLayout.NORTH);
        frame.add(viewport);
        frame.add(presentationBox(), BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
    }

    private JCheckBox presentationBox() {
        var nativeFrames = new JCheckBox("Native presentation");

        nativeFrames.addActionListener(event ->
                viewport.setPresentation(nativeFrames.isSelected() ? Presentation.NATIVE : Presentation.COMPOSITED));
        return nativeFrames;
    }

    private JToolBar toolBar() {
        var open = new JButton("Open…");
        open.addActionListener(event -> choose());
        var color = new JButton("Colour…");
        color.addActionListener(
                event -> viewport.setModelColor(JColorChooser.showDialog(frame, "Model", viewport.getModelColor())));

        var bar = new JToolBar();
        bar.add(open);
        bar.add(color);
        bar.add(viewport.getActionMap().get(ViewCommand.FRAME));
        bar.add(viewport.getActionMap().get(ViewCommand.VIEW_TOP));

        return bar;
    }

    private void showShapes() {
        var brass = new PbrMaterial("brass")
                .setBaseColor(Rgba.hex("#d9a94a"))
                .setMetallic(1)
                .setRoughness(0.35);
        var shapes = new SceneNode("shapes")
                .add(new SceneNode("ring", Geometries.torus(1, 0.2), brass))
                .add(new SceneNode("ball", Geometries.sphere(0.5), brass));
        viewport.view().setModel(new Model(shapes, List.of()));
    }

    private void choose() {
        var chooser = new JFileChooser();
        if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
            open(chooser.getSelectedFile().toPath());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The viewport itself shows a failure.
    private void open(Path file) {
        viewport.load(file);
    }

    private void tag(ViewPick pick) {
        tag.setText(pick.node().name());
        viewport.pin(tag, pick.node(), pick.localPoint(), 0.5, 1.5);
    }
}
