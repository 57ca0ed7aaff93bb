package dev.vitrine.samples.pass;

import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import javax.swing.JFrame;
import javax.swing.JSlider;

/** Shows shapes through {@link InkEffect}, with a slider for the width of its lines. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        EventQueue.invokeLater(Main::show);
    }

    private static void show() {
        var viewport = new SwingViewport();
        viewport.setPreferredSize(new Dimension(480, 320));
        viewport.setBackgroundColor(new Color(0x1c2b3a));
        viewport.setPresentation(Presentation.NATIVE);
        viewport.addPropertyChangeListener(
                "activePresentation", event -> System.out.println("Presentation: " + event.getNewValue()));

        SceneView view = viewport.view();
        var clay = new PbrMaterial("clay").setBaseColor(Rgba.hex("#d8d2c4"));
        view.world().add(new SceneNode(Geometries.torus(1, 0.2), clay));
        view.world().add(new SceneNode(Geometries.box(0.7, 1.4, 0.7), clay));
        view.frameAll();

        var ink = new InkEffect();
        view.setRenderer(new ForwardRenderer().addEffect(ink));
        var reach = new JSlider(0, 6, 2);
        reach.addChangeListener(event -> {
            ink.setReach(reach.getValue());
            view.requestFrame(); // A view does not watch draw nodes.
        });

        var frame = new JFrame("A custom pass");
        frame.add(viewport);
        frame.add(reach, BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
    }
}
