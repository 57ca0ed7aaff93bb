package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewInput;
import dev.vitrine.viewports.rig.Await;
import dev.vitrine.viewports.rig.Hand;
import dev.vitrine.viewports.rig.Kit;
import dev.vitrine.viewports.rig.Port;
import dev.vitrine.viewports.rig.Rig;
import dev.vitrine.viewports.rig.Shot;
import dev.vitrine.viewports.rig.SwingRig;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Scanner;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One-pixel lines and clicks on scaled screens. A toolkit takes its scale as it starts, so each has its own JVM. */
class ScaleTest {
    private static final int WHITE = 0xffffff;

    /** Swing on X11 has whole scales only. */
    static Stream<Arguments> scales() {
        return Kit.all().flatMap(kit -> (kit == Kit.FX ? Stream.of(1.0, 1.25, 2.0) : Stream.of(1.0, 2.0))
                .map(scale -> Arguments.of(kit, scale)));
    }

    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @MethodSource("scales")
    void linesStaySharpAndClicksLandOnThem(Kit kit, double scale) {
        String flag = kit == Kit.FX ? "-Dglass.gtk.uiScale=" + scale : "-Dsun.java2d.uiScale=" + (int) scale;
        var screen = new Rectangle(0, 0, 850, 750);
        try (var child = new Child(
                Child.application(List.of(flag), kit, ChildApplication.Act.LINES, Presentation.COMPOSITED, scale))) {
            for (Presentation presentation : Presentation.values()) {
                child.send(presentation);
                child.await("presented");
                Await.until(() -> {
                    Rectangle viewport = Shot.of(screen).box(Port.BACKGROUND);
                    assertThat(viewport.width).isEqualTo((int) (200 * scale));
                    assertThat(viewport.height).isEqualTo((int) (160 * scale));
                    requireSharp(Shot.of(viewport), viewport.width, viewport.height);
                });
                Rectangle viewport = Shot.of(screen).box(Port.BACKGROUND);
                new Hand.Awt().click(new Point(viewport.x + 51, viewport.y + 33));
                var place = new Scanner(child.await("press")).useLocale(Locale.ROOT);
                // Swing gives places in whole units.
                assertThat(place.nextDouble()).isCloseTo(51, within(kit == Kit.FX ? 0.01 : scale - 1));
                assertThat(place.nextDouble()).isCloseTo(33, within(kit == Kit.FX ? 0.01 : scale - 1));
            }
            child.send("pin a field to the middle");
            assertThat(Double.parseDouble(child.await("scale")))
                    .as("by which lines grow")
                    .isEqualTo(scale);
            Rectangle viewport = Shot.of(screen).box(Port.BACKGROUND);
            Await.until(() -> assertThat(Shot.of(viewport).box(Rig.MAGENTA))
                    .isEqualTo(new Rectangle(
                            (int) (100 * scale), (int) (80 * scale), (int) (40 * scale), (int) (20 * scale))));
            new Hand.Awt().click(new Point(viewport.x + (int) (160 * scale), viewport.y + (int) (20 * scale)));
            Await.until(() -> assertThat(child.output()).contains("click 160 20"));
            assertThat(child.output()).doesNotContain("Exception", "validation ");
        }
    }

    private static void requireSharp(Shot shot, int width, int height) {
        assertThat(shot.colors()).containsExactlyInAnyOrder(WHITE, Port.BACKGROUND);
        assertThat(shot.count(WHITE)).isEqualTo(width + height - 1);
        assertThat(shot.at(51, height - 1)).isEqualTo(WHITE);
        assertThat(shot.at(width - 1, 33)).isEqualTo(WHITE);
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
