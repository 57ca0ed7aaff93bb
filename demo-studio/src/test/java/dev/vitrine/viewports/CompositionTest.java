package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.viewports.rig.Await;
import dev.vitrine.viewports.rig.Kit;
import dev.vitrine.viewports.rig.Port;
import dev.vitrine.viewports.rig.Rig;
import dev.vitrine.viewports.rig.Shot;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The viewport's pixels among the toolkit's own. */
@Tag(Kit.BOTH_PIPELINES)
class CompositionTest {
    @Test
    void javaFxRunsThePipelineThatWasAskedFor() {
        try (Rig<?> rig = Kit.FX.open(Rig.LEFT)) {
            assertThat(rig.get(() -> Platform.isSupported(ConditionalFeature.SCENE3D))
                            || !Boolean.getBoolean("prism.forceGPU"))
                    .as("only the OpenGL pipeline has 3D")
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource(Kit.WITH_PRESENTATIONS)
    void menusTooltipsComboBoxesAndControlsShowAbove(Kit kit, Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            rig.focus();
            for (Rig.Cover cover : Rig.Cover.values()) {
                rig.show(cover);
                Await.until(() -> assertThat(rig.shot().count(Rig.MAGENTA))
                        .as("%s", cover)
                        .isGreaterThan(300));
                rig.port().awaitFrames(3);
                Await.until(() -> {
                    Shot shot = rig.shot();
                    assertThat(shot.count(Rig.MAGENTA))
                            .as("%s after frames", cover)
                            .isGreaterThan(300);
                    assertThat(shot.count(Port.GREEN)).isGreaterThan(1000);
                });
                rig.uncover();
                rig.awaitSquare();
                rig.port().awaitActive(presentation);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Kit.WITH_PRESENTATIONS)
    void linearHalfGreyReads188(Kit kit, Presentation presentation) {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            Rgba grey = Rgba.linear(0.5, 0.5, 0.5);
            Port port = rig.port();
            port.addSquare().material().setBaseColor(grey);
            for (var gpu : TestGpus.both()) {
                port.view().setGpu(gpu);
                port.setBackground(0xff000000);
                port.present(presentation);
                Await.until(() -> assertThat(rig.shot().box(0xbcbcbc)).isEqualTo(Rig.SQUARE));
                port.view().changeSettings(settings -> settings.withBackground(grey));
                Await.until(() -> assertThat(rig.shot().colors()).containsExactly(0xbcbcbc));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Kit.ALL)
    void halfTransparentRedBlendsOverTheToolkitsBackground(Kit kit) {
        try (Rig<?> rig = kit.open(Rig.LEFT)) {
            Port port = rig.port();
            PbrMaterial paint = port.addSquare().material();
            port.setBackground(0x80ff0000);
            Await.until(() -> {
                Shot shot = rig.shot();
                assertThat(shot.box(Port.GREEN)).isEqualTo(Rig.SQUARE);
                requireHalfRedOverBlue(shot.at(0, 0));
            });
            port.setBackground(0);
            paint.setBaseColor(new Rgba(1, 0, 0, 0.5f)).setAlphaMode(PbrMaterial.AlphaMode.BLEND);
            Await.until(() -> {
                Shot shot = rig.shot();
                assertThat(shot.at(0, 0)).isEqualTo(Rig.BLUE);
                requireHalfRedOverBlue(shot.at(90, 70));
            });
        }
    }

    /** Both toolkits blend encoded values, as they do for their own half-transparent red. */
    private static void requireHalfRedOverBlue(int rgb) {
        assertThat(rgb >> 16).as("red").isBetween(127, 129);
        assertThat(rgb >> 8 & 255).as("green").isZero();
        assertThat(rgb & 255).as("blue").isBetween(126, 128);
    }
}
