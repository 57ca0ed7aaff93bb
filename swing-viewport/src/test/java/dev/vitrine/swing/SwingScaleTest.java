package dev.vitrine.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.swing.rig.SwingRig;
import dev.vitrine.testing.contract.ChildApplication;
import dev.vitrine.testing.contract.ScaleContract;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewInput;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwingScaleTest extends ScaleContract {
    SwingScaleTest() {
        super(new SwingKit());
    }

    /** Swing on X11 has whole scales only, and gives places in whole units. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void linesStaySharpAndClicksLandOnThem(int scale) {
        requireSharpLinesAndClicksOnThem(scale, "-Dsun.java2d.uiScale=" + scale, scale - 1);
    }

    @Test
    void swingPaintsSharplyIntoGraphicsOfAFractionalScale() {
        try (var rig = new SwingRig(Rig.LEFT)) {
            SwingViewport viewport = rig.port().component();
            Queue<ViewInput> heard = new ConcurrentLinkedQueue<>();
            viewport.view().addUpdate(tick -> heard.addAll(tick.input()));
            ChildApplication.drawLines(viewport.view(), 1.25);
            var image = new BufferedImage(270, 220, BufferedImage.TYPE_INT_RGB);
            // All its painting goes to the image, as it would go to a scaled screen.
            rig.run(() -> rig.hold(new ScaledPanel(viewport, image)));
            Await.until(() -> requireSharp(rig.get(() -> new Shot(image.getSubimage(16, 9, 250, 200))), 250, 200));

            rig.run(() -> viewport.dispatchEvent(
                    new MouseEvent(viewport, MouseEvent.MOUSE_PRESSED, 0, 0, 41, 27, 1, false, MouseEvent.BUTTON1)));
            Await.until(() -> assertThat(heard)
                    .anyMatch(input ->
                            input instanceof ViewInput.Press press && (int) press.x() == 51 && (int) press.y() == 33));
            rig.port().setPresentation(Presentation.NATIVE);
            rig.port().awaitFallback("scaled");
        }
    }

    @SuppressWarnings("serial")
    private static final class ScaledPanel extends javax.swing.JPanel {
        private final BufferedImage image;

        ScaledPanel(SwingViewport viewport, BufferedImage image) {
            super(null);
            this.image = image;
            setPreferredSize(new java.awt.Dimension(216, 176));
            viewport.setLocation(13, 7);
            add(viewport);
        }

        @Override
        protected boolean isPaintingOrigin() {
            return true;
        }

        @Override
        public void paint(java.awt.Graphics screen) {
            Graphics2D scaled = image.createGraphics();
            scaled.scale(1.25, 1.25);
            paintChildren(scaled);
            scaled.dispose();
        }
    }
}
