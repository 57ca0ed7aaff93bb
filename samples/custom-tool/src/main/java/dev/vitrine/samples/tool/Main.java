package dev.vitrine.samples.tool;

import dev.vitrine.document.UndoHistory;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.SwingViewport;
import java.awt.EventQueue;
import javax.swing.JFrame;

/** Shows a ball to paint on with {@link BrushTool}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        EventQueue.invokeLater(Main::show);
    }

    private static void show() {
        var viewport = new SwingViewport();
        var heat = new PbrMaterial("heat").setColorMap(ColorMap.VIRIDIS, 0, 1);
        SceneNode ball = viewport.view().world().add(new SceneNode(Geometries.sphere(1), heat));
        viewport.view().frameAll();
        viewport.view().tools().setCustomTool(new BrushTool(ball, 0.25, new UndoHistory()));

        var frame = new JFrame("A custom tool: drag to paint, Ctrl+Z to undo, Ctrl+Y to redo");
        frame.add(viewport);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.setSize(640, 480);
        frame.setVisible(true);
    }
}
