package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Resizing and moving a viewport. */
@Tag(Kit.BOTH_PIPELINES)
public abstract class LayoutChangeContract extends ViewportContract {
    /** Each frame is filled with the next of these. */
    private static final List<Integer> PALETTE = List.of(0xff0000, 0x00ff00, 0xffff00, 0x00ffff, 0xffffff);

    protected LayoutChangeContract(Kit kit) {
        super(kit);
    }

    @ParameterizedTest
    @EnumSource
    void survives500RandomResizes(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            SceneNode wall = port.addSquare().setPosition(0, 0, 0.5).setScale(1000, 1000, 1);
            PbrMaterial paint = wall.material().setBaseColor(Rgba.WHITE);
            var animating = new AtomicBoolean(true);
            port.view().addFrameListener(frame -> {
                if (animating.get()) {
                    paint.setBaseColor(Rgba.ofArgb(0xff000000 | PALETTE.get((int) (frame.frames() % PALETTE.size()))));
                }
            });
            Await.until(() -> assertThat(rig.shot().colors()).isSubsetOf(PALETTE));

            var random = new Random(4);
            var kept = new Rectangle(rig.bounds());
            Rectangle now = new Rectangle(kept);
            for (int resize = 1; resize <= 500; resize++) {
                now.setSize(side(random, 260), side(random, 200));
                port.place(Rig.PLACE.x, Rig.PLACE.y, now.width, now.height);
                kept = kept.intersection(now);
                requireWhole(kept);
                if (resize % 5 == 0 && !now.isEmpty()) {
                    Rectangle covered = kept;
                    Await.until(() -> {
                        requireWhole(covered);
                        assertThat(port.view().statistics().width()).isEqualTo(now.width);
                        assertThat(Shot.of(now).colors()).hasSize(1).isSubsetOf(PALETTE);
                    });
                    kept = new Rectangle(now);
                }
            }

            animating.set(false);
            wall.detach();
            port.place(Rig.PLACE.x, Rig.PLACE.y, 236, 172);
            rig.awaitSquare();
            assertThat(port.view().statistics().height()).isEqualTo(172);
            port.awaitActive(presentation);
        }
    }

    private static int side(Random random, int most) {
        return random.nextInt(12) == 0 ? random.nextInt(2) : 1 + random.nextInt(most);
    }

    /** What the viewport has covered all along must show one whole frame. This fails at once, even within a wait. */
    private static void requireWhole(Rectangle area) {
        if (!area.isEmpty()) {
            Set<Integer> colors = Shot.of(area).colors();
            if (colors.size() > 1 || !PALETTE.containsAll(colors)) {
                throw new IllegalStateException("A torn or blank frame in " + area + ": "
                        + colors.stream().limit(5).map(Integer::toHexString).toList());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void comesBackFrom100MovesWithNothingUploadedAgain(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            var uploaded = new AtomicLong();
            port.view().addFrameListener(frame -> uploaded.addAndGet(frame.uploadedBytes()));
            // Behind the square, and far larger than a frame's own uniforms.
            float[] positions = new float[3 * 100_000];
            port.view()
                    .world()
                    .add(new SceneNode(
                            Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                                    .indices(0, 1, 99_999)
                                    .build(),
                            new PbrMaterial().setUnlit(true)));
            port.awaitFrames(3);
            assertThat(uploaded.getAndSet(0)).isGreaterThan(positions.length * 4L);

            var random = new Random(7);
            List<Rig.Home> homes = List.of(Rig.Home.values());
            for (int move = 0; move < 100; move++) {
                Rig.Home home = homes.get(random.nextInt(homes.size()));
                int color = 0x804000 + move;
                rig.moveTo(home);
                if (home == Rig.Home.TAB && random.nextBoolean()) {
                    rig.selectTab(false);
                    Await.until(() ->
                            assertThat(rig.windowShot().count(Port.BACKGROUND)).isZero());
                    rig.selectTab(true);
                }
                rig.awaitSquare();
                port.awaitActive(presentation);
                if (move % 10 == 0) {
                    port.setModelColor(color);
                    Await.until(() -> assertThat(rig.shot().count(color))
                            .as("a live picture")
                            .isGreaterThan(1000));
                    port.setModelColor(null);
                }
            }
            assertThat(uploaded.get()).isLessThan(positions.length * 4L);
        }
    }
}
