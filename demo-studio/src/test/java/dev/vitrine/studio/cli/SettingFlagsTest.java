package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.testing.SettingSamples;
import dev.vitrine.texture.Rgba;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A flag reaches each setting of the table. */
class SettingFlagsTest {
    private static RenderSettings parse(RenderSettings base, String... arguments) {
        var flags = new SettingFlags();
        CommandSpec command = CommandSpec.create();
        flags.addTo(command);
        new CommandLine(command).parseArgs(arguments);
        return flags.applyTo(base);
    }

    @Test
    void eachSettingTakesEachValueAndKeepsItsOwnWithoutAFlag() {
        RenderSetting.all().forEach(SettingFlagsTest::check);
    }

    private static <T> void check(RenderSetting<T> setting) {
        String name = setting.hyphenatedName();
        List<T> values = SettingSamples.of(setting);
        for (T before : values) {
            RenderSettings base = RenderSettings.DEFAULT.with(setting, before);
            assertThat(parse(base).get(setting)).as(name).isEqualTo(before);
            for (T value : values) {
                String flag = value instanceof Boolean on
                        ? (on ? "--" : "--no-") + name
                        : "--" + name + "=" + setting.format(value);
                assertThat(parse(base, flag).get(setting)).as(flag).isEqualTo(value);
            }
        }
        assertThatThrownBy(() -> parse(RenderSettings.DEFAULT, "--" + name + "=maybe"))
                .isInstanceOf(CommandLine.ParameterException.class)
                .hasMessageContainingAll(name, "maybe");
    }

    @Test
    void aBackgroundTurnsAScenesSkyboxOffUnlessBothAreAskedFor() {
        RenderSettings scene = RenderSettings.DEFAULT.withSkybox(true);
        assertThat(parse(scene, "--background", "transparent").showsSkybox()).isFalse();
        assertThat(parse(scene, "--skybox", "--background", "#000000").showsSkybox())
                .isTrue();
        assertThat(parse(scene, "--color", "#FF0000").modelColor()).isEqualTo(Rgba.hex("#ff0000"));
    }
}
