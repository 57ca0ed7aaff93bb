package dev.vitrine.studio.fx.panel;

import dev.vitrine.render.ToneMapping;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.document.Look;
import dev.vitrine.studio.document.Sun;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.FileEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.fx.control.SwitchEditor;
import dev.vitrine.studio.fx.dialog.FilePrompts;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The inspector's page for the background, the environment and the sun. */
final class LookSheets {
    private final Workspace workspace;

    private LookSheets(Workspace workspace) {
        this.workspace = workspace;
    }

    static List<Sheet> of(Workspace workspace, SceneFiles files, FilePrompts prompts) {
        var sheets = new LookSheets(workspace);
        return List.of(sheets.background(), sheets.environment(files, prompts), sheets.sun(), sheets.picture());
    }

    private Sheet background() {
        return new Sheet("Background")
                .action(
                        Glyph.UNDO,
                        "Reset Background",
                        () -> look().background() != null,
                        () -> workspace.edit(
                                "Reset Background", old -> old.withLook(look -> look.withBackground(null))))
                .add(
                        "Colour",
                        "Shown exactly as given",
                        new ColorEditor(),
                        () -> workspace.mainView().settings().background(),
                        setter("Background", Look::withBackground))
                .add(
                        "Panorama",
                        "Shows the environment in place of the colour",
                        new SwitchEditor(),
                        () -> look().skybox(),
                        setter("Panorama", Look::withSkybox));
    }

    private Sheet environment(SceneFiles files, FilePrompts prompts) {
        return new Sheet("Environment")
                .add(
                        "Picture",
                        "A panorama that lights the scene; one can also be dropped on the window",
                        new FileEditor("Built-in studio", prompts::panorama),
                        () -> Optional.ofNullable(look().environment()),
                        file -> file.ifPresentOrElse(
                                files::openEnvironment,
                                () -> workspace.edit(
                                        "Environment", old -> old.withLook(look -> look.withEnvironment(null)))))
                .add(
                        "Strength",
                        "",
                        new SliderEditor(0, 3, 1e6),
                        () -> look().ambient(),
                        setter("Environment Strength", Look::withAmbient));
    }

    private Sheet sun() {
        return new Sheet("Sun")
                .add(
                        "Intensity",
                        "Lux; at 0 it is off. It casts shadows.",
                        new SliderEditor(0, 8, 1e6),
                        () -> look().sun().lamp().intensity(),
                        sunSetter(
                                "Sun Intensity",
                                (sun, lux) ->
                                        new Sun(new Lamp(sun.lamp().color(), lux), sun.azimuth(), sun.elevation())))
                .add(
                        "Colour",
                        "",
                        new ColorEditor(),
                        () -> look().sun().lamp().color(),
                        // A colour that shines on nothing would seem broken.
                        sunSetter(
                                "Sun Colour",
                                (sun, color) -> new Sun(
                                        new Lamp(
                                                color,
                                                sun.lamp().intensity() > 0
                                                        ? sun.lamp().intensity()
                                                        : 2),
                                        sun.azimuth(),
                                        sun.elevation())))
                .add(
                        "Direction",
                        "Degrees from the front",
                        new SliderEditor(-180, 180),
                        () -> look().sun().azimuth(),
                        sunSetter("Sun Direction", (sun, degrees) -> new Sun(sun.lamp(), degrees, sun.elevation())))
                .add(
                        "Height",
                        "Degrees above the ground",
                        new SliderEditor(-90, 90),
                        () -> look().sun().elevation(),
                        sunSetter("Sun Height", (sun, degrees) -> new Sun(sun.lamp(), sun.azimuth(), degrees)));
    }

    private Sheet picture() {
        return new Sheet("Picture")
                .add(
                        "Exposure",
                        "Multiplies all light",
                        new SliderEditor(0, 4, 1e6),
                        () -> look().exposure(),
                        setter("Exposure", Look::withExposure))
                .add(
                        Choice.of(
                                "Tone map",
                                ToneMapping.values(),
                                mapping -> mapping == ToneMapping.ACES ? "ACES" : Choice.word(mapping),
                                () -> look().toneMapping(),
                                setter("Tone Mapping", Look::withToneMapping)),
                        "How light is brought into the screen's range");
    }

    private Look look() {
        return workspace.document().look();
    }

    private <T> Consumer<T> setter(String label, BiFunction<Look, T, Look> with) {
        return value -> workspace.adjust(label, old -> old.withLook(look -> with.apply(look, value)));
    }

    private <T> Consumer<T> sunSetter(String label, BiFunction<Sun, T, Sun> with) {
        return setter(label, (look, value) -> look.withSun(with.apply(look.sun(), value)));
    }
}
