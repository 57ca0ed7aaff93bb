package dev.vitrine.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.render.Shading;
import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewInput.Button;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Both viewports, under input that goes through Windows' message queues. */
@OnWindows
@ParameterizedClass
@ValueSource(strings = {"JavaFX", "Swing"})
class WindowsViewportTest {
    private final String toolkit;
    private final Kit kit;

    WindowsViewportTest(String toolkit) {
        this.toolkit = toolkit;
        kit = toolkit.equals("Swing") ? new SwingKit() : new FxKit();
    }

    private static void expect(Rig<?> rig, Consumer<Rectangle> square) {
        Await.until(() -> square.accept(rig.shot().box(Port.GREEN)));
    }

    @Test
    void showsModelsFromEitherDrive(@TempDir Path folder) throws IOException {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            Port port = rig.port();
            port.load(TestFiles.data("sample.glb")).join().stop();
            port.awaitFrames(3);
            TextureData picture = port.view().snapshot(200, 160).join();
            int[] expected = new int[200 * 160];
            Arrays.setAll(expected, i -> picture.argb(i % 200, i / 200) & 0xffffff);
            Await.until(() -> {
                Shot shot = rig.shot();
                assertThat(shot.colors()).hasSizeGreaterThan(300);
                assertThat(Arrays.mismatch(shot.pixels(), expected))
                        .as("first pixel that differs")
                        .isEqualTo(-1);
            });
            Desk.save(rig.bounds(), "viewport-" + toolkit);

            port.view().changeSettings(settings -> settings.withShading(Shading.UNLIT));
            port.load(Models.square(folder, Models.MIXED, 0xe08020)).join();
            Await.until(() -> assertThat(rig.shot().at(100, 80)).isEqualTo(0xe08020));
        }
    }

    @Test
    void thePointerPicksZoomsAndPansAndAKeyFrames() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            Hand hand = rig.hand();
            Queue<Port.Click> clicks = new ConcurrentLinkedQueue<>();
            rig.port().onClick(clicks::add);
            rig.focus();

            hand.move(rig.point(60, 40));
            hand.wheel();
            expect(rig, box -> {
                assertThat(box.width).as("after one notch").isBetween(90, 93);
                assertThat(box.getLocation()).as("the corner under the cursor").isEqualTo(Rig.SQUARE.getLocation());
            });
            Shapes.lookAtSquare(rig.port().view().camera());
            rig.awaitSquare();

            hand.drag(Button.MIDDLE, rig.point(100, 80), 30, -20);
            expect(rig, box -> assertThat(box).isEqualTo(new Rectangle(90, 20, 80, 80)));

            hand.click(rig.point(160, 30));
            Await.until(() ->
                    assertThat(clicks).anyMatch(click -> click.node() != null && click.x() == 160 && click.y() == 30));

            rig.port().view().camera().lookAt(new Vector3d(50, 0, 2), new Vector3d(50, 0, 0));
            expect(rig, box -> assertThat(box.isEmpty()).isTrue());
            hand.type(Key.F);
            expect(rig, box -> assertThat(box.height).isBetween(70, 160));
        }
    }

    /** Wine 8 refuses a Vulkan surface on a child window. */
    @Test
    void nativePresentationFallsBackAndSaysWhyInWords() {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED)) {
            Port port = rig.port();
            port.setPresentation(Presentation.NATIVE);

            port.awaitFallback("Frames are composited because");
            System.out.println(port.reason());
            assertThat(port.reason()).contains("window").doesNotContain("error -", "Exception");
            rig.awaitSquare();
            port.setBackground(0xff123456);
            Await.until(() -> assertThat(rig.shot().at(0, 0)).isEqualTo(0x123456));
        }
    }
}
