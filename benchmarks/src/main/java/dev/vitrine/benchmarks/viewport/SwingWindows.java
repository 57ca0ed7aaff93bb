package dev.vitrine.benchmarks.viewport;

import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.SceneView;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.border.EmptyBorder;

/** The Swing sides. A frame counts when it is painted. */
@SuppressWarnings("serial")
final class SwingWindows implements Windows {
    private final JFrame frame = new JFrame();

    @Override
    public Executor uiThread() {
        return EventQueue::invokeLater;
    }

    private void show(JComponent content, Runnable shown) {
        content.setPreferredSize(new Dimension(WIDTH, HEIGHT));
        content.setBorder(new EmptyBorder(0, 0, 0, 0) {
            @Override
            public void paintBorder(Component owner, Graphics graphics, int x, int y, int width, int height) {
                shown.run();
            }
        });
        frame.setContentPane(content);
        frame.pack();
        frame.setVisible(true);
    }

    @Override
    public SceneView showViewport(Runnable shown) {
        var viewport = new SwingViewport();
        show(viewport, shown);
        return viewport.view();
    }

    @Override
    public Consumer<IntBuffer> showImage(Runnable shown) {
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        var content = new JComponent() {
            @Override
            protected void paintComponent(Graphics graphics) {
                graphics.drawImage(image, 0, 0, null);
            }
        };
        content.setOpaque(true);
        show(content, shown);
        return pixels -> {
            pixels.get(argb);
            content.repaint();
        };
    }
}
