package dev.vitrine.studio.swing;

import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.SceneView;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.WindowConstants;

/** A frame around a viewport. */
final class SwingWindow implements ViewWindow {
    private final JFrame frame;
    private final SwingViewport viewport;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    SwingWindow(JFrame frame, SwingViewport viewport) {
        this.frame = frame;
        this.viewport = viewport;
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                closed.complete(null);
            }
        });
    }

    @Override
    public SceneView view() {
        return viewport.view();
    }

    @Override
    public void setTitle(String title) {
        SwingDesktop.run(() -> frame.setTitle(title));
    }

    @Override
    public void show(Placement placement) {
        SwingDesktop.run(() -> {
            Placement.Style style = placement.style();
            frame.setUndecorated(style == Placement.Style.UNDECORATED || style == Placement.Style.FULLSCREEN);
            frame.getContentPane().setPreferredSize(new Dimension(placement.width(), placement.height()));
            frame.pack();
            if (style == Placement.Style.CENTRED) {
                frame.setLocationRelativeTo(null);
            } else {
                frame.setLocation(placement.x(), placement.y());
            }
            frame.setVisible(true);
            if (style == Placement.Style.FULLSCREEN) {
                frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(frame);
            }
            viewport.requestFocusInWindow();
        });
    }

    @Override
    public CompletableFuture<Void> closed() {
        return closed;
    }

    @Override
    public void close() {
        SwingDesktop.run(() -> {
            frame.dispose();
            viewport.close();
        });
    }
}
