package dev.vitrine.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxRig;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.SettingSamples;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** CSS reaches each setting of the table. */
@NeedsDevice
class FxSettingStylesTest {
    private static FxRig rig;
    private static FxViewport viewport;

    @BeforeAll
    static void open() {
        rig = (FxRig) new FxKit().showSquare(Presentation.COMPOSITED);
        viewport = rig.port().node();
    }

    @AfterAll
    static void close() {
        rig.close();
    }

    private static <T> String styled(RenderSetting<T> setting, String css) {
        return rig.get(() -> {
            viewport.setStyle(css);
            viewport.applyCss();
            return setting.format(viewport.view().settings().get(setting));
        });
    }

    @Test
    void eachSettingTakesEachValueAndGoesBackWhenTheStyleIsGone() {
        RenderSetting.all().forEach(FxSettingStylesTest::check);
    }

    private static <T> void check(RenderSetting<T> setting) {
        String name = "-vitrine-" + setting.hyphenatedName();
        String property = setting.type() == Rgba.class && !name.endsWith("-color") ? name + "-color" : name;
        String before = styled(setting, "");
        for (T value : SettingSamples.of(setting)) {
            String text = setting.format(value);
            assertThat(styled(setting, property + ": " + text)).as(property).isEqualTo(text);
            assertThat(styled(setting, "")).as(property + " after " + text).isEqualTo(before);
        }
    }

    @Test
    void noneReplacesWhatCodeHasSetAndABadValueChangesNothing() {
        viewport.view().changeSettings(settings -> settings.withEdges(EdgeStyle.CREASES));
        assertThat(styled(RenderSetting.EDGES, "-vitrine-edges: none")).isEqualTo("none");
        assertThat(styled(RenderSetting.EDGES, "")).isEqualTo("creases");
        assertThat(styled(RenderSetting.EDGES, "-vitrine-edges: dotted")).isEqualTo("creases");
        assertThat(styled(RenderSetting.EXPOSURE, "-vitrine-exposure: -2")).isEqualTo("1");
        assertThat(styled(RenderSetting.SHADOWS, "-vitrine-shadows: maybe")).isEqualTo("true");
    }
}
