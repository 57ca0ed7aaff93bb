package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The viewport's pixels among the toolkit's own. */
@Tag(Kit.BOTH_PIPELINES)
public abstract class CompositionContract extends ViewportContract {
    protected CompositionContract(Kit kit) {
        super(kit);
    }

    @ParameterizedTest
    @EnumSource
    void menusTooltipsComboBoxesAndControlsShowAbove(Presentation presentation) {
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
    @EnumSource
    void linearHalfGreyReads188(Presentation presentation) {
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

    @Test
    void halfTransparentRedBlendsOverTheToolkitsBackground() {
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
