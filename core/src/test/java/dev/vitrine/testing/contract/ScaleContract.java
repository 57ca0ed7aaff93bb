package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.view.Presentation;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;

/** One-pixel lines and clicks on scaled screens. A toolkit takes its scale as it starts, so each has its own JVM. */
public abstract class ScaleContract extends ViewportContract {
    private static final int WHITE = 0xffffff;

    protected ScaleContract(Kit kit) {
        super(kit);
    }

    /**
     * Checks the picture, clicks, the wheel and a pinned field in both presentations.
     *
     * @param flag the JVM option that sets the toolkit's scale
     * @param slack how many pixels a press may be off
     */
    protected void requireSharpLinesAndClicksOnThem(double scale, String flag, double slack) {
        var screen = new Rectangle(0, 0, 850, 750);
        try (var child = new Child(ChildApplication.command(
                List.of(flag), kit, ChildApplication.Act.LINES, Presentation.COMPOSITED, scale))) {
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
                assertThat(place.nextDouble()).isCloseTo(51, within(slack));
                assertThat(place.nextDouble()).isCloseTo(33, within(slack));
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
            new Hand.Awt().wheel();
            assertThat(Double.parseDouble(child.await("wheel"))).as("a notch").isCloseTo(1, within(1e-6));
            assertThat(child.output()).doesNotContain("Exception", "validation ");
        }
    }

    protected static void requireSharp(Shot shot, int width, int height) {
        assertThat(shot.colors()).containsExactlyInAnyOrder(WHITE, Port.BACKGROUND);
        assertThat(shot.count(WHITE)).isEqualTo(width + height - 1);
        assertThat(shot.at(51, height - 1)).isEqualTo(WHITE);
        assertThat(shot.at(width - 1, 33)).isEqualTo(WHITE);
    }
}
