package dev.vitrine.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Shot;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.PaintEvent;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JPanel;
import javax.swing.JWindow;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

/** On Windows the swapchain lies in the canvas's own window. Here a green fill stands in for its frame. */
@NeedsDevice
class SurfaceCanvasTest {
    @Test
    void aPaintAsksForAFrameAndLeavesTheLastOneAlone() throws Throwable {
        var asked = new AtomicInteger();
        var canvas = new SurfaceCanvas(new JPanel(), asked::incrementAndGet);
        var window = new JWindow();
        var area = new Rectangle(300, 200, 80, 60);
        try {
            SwingUtilities.invokeAndWait(() -> {
                canvas.setBackground(Color.RED);
                window.add(canvas);
                window.setBounds(area);
                window.setVisible(true);
            });
            Await.until(() -> assertThat(asked).hasPositiveValue());
            Graphics screen = screenOf(canvas);
            screen.setColor(Color.GREEN);
            Await.until(() -> {
                screen.fillRect(0, 0, 80, 60);
                Shot.ROBOT.waitForIdle();
                assertThat(Shot.of(area).colors()).containsExactly(0x00ff00);
            });
            screen.dispose();

            int before = asked.get();
            canvas.getToolkit()
                    .getSystemEventQueue()
                    .postEvent(new PaintEvent(canvas, PaintEvent.PAINT, new Rectangle(80, 60)));
            Await.until(() -> assertThat(asked).hasValueGreaterThan(before));
            // AWT on Windows does this before each paint, and on X11 does not.
            SwingUtilities.invokeAndWait(() -> {
                Graphics painter = canvas.getGraphics();
                painter.clearRect(0, 0, 80, 60);
                painter.dispose();
            });
            Shot.ROBOT.waitForIdle();

            assertThat(Shot.of(area).colors()).containsExactly(0x00ff00);
        } finally {
            SwingUtilities.invokeAndWait(window::dispose);
        }
    }

    private static Graphics screenOf(SurfaceCanvas canvas) throws Throwable {
        return (Graphics) MethodHandles.privateLookupIn(SurfaceCanvas.class, MethodHandles.lookup())
                .findSpecial(Canvas.class, "getGraphics", MethodType.methodType(Graphics.class), SurfaceCanvas.class)
                .invoke(canvas);
    }
}
