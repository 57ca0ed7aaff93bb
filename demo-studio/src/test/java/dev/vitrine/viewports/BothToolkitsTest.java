package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** JavaFX and Swing in one process. What each does alone is tested in its own module. */
@NeedsDevice
class BothToolkitsTest {
    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @EnumSource
    void twoDriversShowOneAnimatedWorldInBothToolkits(Presentation presentation) {
        try (Rig<?> fx = new FxKit().open(Rig.LEFT);
                Rig<?> swing = new SwingKit().open(Rig.LEFT + 400)) {
            fx.port().view().setGpu(TestGpus.lavapipe());
            swing.port().view().setGpu(TestGpus.swiftShader());
            SceneNode square = fx.port().addSquare();
            swing.port().view().setWorld(fx.port().view().world());
            swing.port().view().camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, 4), new Vector3d());
            fx.port().present(presentation);
            swing.port().present(presentation);
            var running = new AtomicBoolean(true);
            fx.port()
                    .view()
                    .addUpdate(tick -> square.setPosition(running.get() ? Math.sin(tick.seconds() * 5) : 1, 0, 0));

            Set<Integer> inFx = new HashSet<>();
            Set<Integer> inSwing = new HashSet<>();
            Await.until(() -> {
                inFx.add(fx.shot().box(Port.GREEN).x);
                inSwing.add(swing.shot().box(Port.GREEN).x);
                assertThat(Math.min(inFx.size(), inSwing.size()))
                        .as("places seen")
                        .isGreaterThan(8);
            });
            running.set(false);
            Await.until(() -> {
                assertThat(fx.shot().box(Port.GREEN)).isEqualTo(new Rectangle(100, 40, 80, 80));
                assertThat(swing.shot().box(Port.GREEN)).isEqualTo(new Rectangle(100, 60, 40, 40));
            });
            assertThat(fx.port().view().gpu()).isSameAs(TestGpus.lavapipe());
            assertThat(swing.port().view().gpu()).isSameAs(TestGpus.swiftShader());
        }
    }
}
