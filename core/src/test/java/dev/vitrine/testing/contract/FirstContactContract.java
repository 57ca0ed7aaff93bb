package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.asset.LoadException;
import dev.vitrine.render.Shading;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Opening models and picking colours. */
public abstract class FirstContactContract extends ViewportContract {
    @TempDir
    Path folder;

    protected FirstContactContract(Kit kit) {
        super(kit);
    }

    private Path square(String name, String diffuse) throws IOException {
        Files.writeString(folder.resolve(name + ".mtl"), "newmtl paint\nKd " + diffuse + "\n");
        return Files.writeString(
                folder.resolve(name + ".obj"),
                "mtllib " + name + ".mtl\nusemtl paint\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
    }

    private static void awaitColors(Rig<?> rig, int model, int background) {
        Await.until(() -> {
            Shot shot = rig.shot();
            assertThat(shot.at(100, 80)).as("model").isEqualTo(model);
            assertThat(shot.at(0, 0)).as("background").isEqualTo(background);
        });
    }

    @ParameterizedTest
    @EnumSource
    void opensModelsAndTakesColours(Presentation presentation) throws IOException {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            Port port = rig.port();
            port.present(presentation);
            port.view().changeSettings(settings -> settings.withShading(Shading.UNLIT));
            Path red = square("red", "1 0 0");
            assertThat(rig.get(() -> port.load(red).thenApply(model -> rig.isUiThread()))
                            .join())
                    .as("the future completes on the UI thread")
                    .isTrue();
            awaitColors(rig, 0xff0000, Port.BACKGROUND);

            port.setBackground(0xff123456);
            port.setModelColor(0xe08020);
            awaitColors(rig, 0xe08020, 0x123456);
            port.load(square("green", "0 1 0")).join();
            port.awaitFrames(3);
            awaitColors(rig, 0xe08020, 0x123456);
            port.setModelColor(null);
            awaitColors(rig, 0x00ff00, 0x123456);

            port.view().changeSettings(settings -> settings.withBackground(Rgba.hex("#654321")));
            Await.until(() -> assertThat(port.background()).isEqualTo(0x654321));
            port.awaitActive(presentation);
        }
    }

    @ParameterizedTest
    @EnumSource
    void badFileIsExplainedAndLeavesTheModel(Presentation presentation) throws IOException {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            Port port = rig.port();
            port.present(presentation);
            port.view().changeSettings(settings -> settings.withShading(Shading.UNLIT));
            port.load(square("red", "1 0 0")).join();
            awaitColors(rig, 0xff0000, Port.BACKGROUND);
            int before = rig.shot().count(0xff0000);

            assertThatThrownBy(port.load(Path.of("gone.glb"))::join).hasCauseInstanceOf(LoadException.class);
            assertThat(port.message()).contains("gone.glb");
            Await.until(() -> {
                Shot shot = rig.shot();
                assertThat(shot.count(0xff0000)).as("the model").isGreaterThan(1000);
                assertThat(Arrays.stream(shot.pixels()).filter(pixel -> (pixel & 0xff) > 200))
                        .as("light text")
                        .hasSizeGreaterThan(50);
            });

            rig.hand().click(rig.point(5, 5));
            Await.until(() -> assertThat(port.message()).isNull());
            port.awaitActive(presentation);
            Await.until(() -> assertThat(rig.shot().count(0xff0000)).isCloseTo(before, withinPercentage(5)));
        }
    }

    /** This is the picture of {@code ./test --quick}. */
    @Tag("picture")
    @Test
    void bothPresentationsShowTheSamePixelsOfARealModel() {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            Port port = rig.port();
            port.load(TestFiles.data("sample.glb")).join().stop();
            port.awaitFrames(3);
            for (Presentation presentation : List.of(Presentation.NATIVE, Presentation.COMPOSITED)) {
                port.present(presentation);
                Await.until(() -> {
                    TextureData picture = port.view().snapshot(200, 160).join();
                    int[] expected = new int[200 * 160];
                    Arrays.setAll(expected, i -> picture.argb(i % 200, i / 200) & 0xffffff);
                    Shot shot = rig.shot();
                    assertThat(shot.colors()).hasSizeGreaterThan(300);
                    assertThat(Arrays.mismatch(shot.pixels(), expected))
                            .as("first pixel that differs")
                            .isEqualTo(-1);
                });
            }
        }
    }
}
