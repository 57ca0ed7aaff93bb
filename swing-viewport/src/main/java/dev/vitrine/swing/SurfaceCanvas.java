package dev.vitrine.swing;

import java.awt.AWTEvent;
import java.awt.Canvas;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The heavyweight component that native frames show in. Its mouse events go to the viewport, as if it were not there. */
@SuppressWarnings("serial")
final class SurfaceCanvas extends Canvas {
    private final JComponent viewport;
    private final Runnable requestFrame;
    private final BufferedImage nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    SurfaceCanvas(JComponent viewport, Runnable requestFrame) {
        this.viewport = viewport;
        this.requestFrame = requestFrame;
        setFocusable(false);
        setSize(1, 1);
        enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
    }

    @Override
    protected void processEvent(AWTEvent event) {
        if (event instanceof MouseEvent mouse) {
            viewport.dispatchEvent(SwingUtilities.convertMouseEvent(this, mouse, viewport));
        } else {
            super.processEvent(event);
        }
    }

    /**
     * Gives graphics that reach no screen. On Windows AWT clears the canvas through them before each paint, and its
     * Direct3D pipeline shows the result some time later, over the frame that the paint has asked for.
     */
    @Override
    public Graphics getGraphics() {
        return nowhere.createGraphics();
    }

    @Override
    public void paint(Graphics graphics) {
        requestFrame.run();
    }

    @Override
    public void update(Graphics graphics) {
        requestFrame.run();
    }
}
