package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.DocumentSettings;
import dev.vitrine.document.Sun;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.fx.control.ColorEditor;
import dev.vitrine.studio.fx.control.FileEditor;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.fx.dialog.FilePrompts;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The inspector's page for the background, the environment and the sun. */
final class SceneSheets {
    private final Workspace workspace;

    private SceneSheets(Workspace workspace) {
        this.workspace = workspace;
    }

    static List<Sheet> of(Workspace workspace, SettingRows rows, SceneFiles files, FilePrompts prompts) {
        var sheets = new SceneSheets(workspace);
        return List.of(
                rows.addTo(sheets.background(), RenderSetting.Category.BACKGROUND),
                rows.addTo(sheets.environment(files, prompts), RenderSetting.Category.ENVIRONMENT),
                sheets.sunSheet(),
                rows.addTo(new Sheet("Picture"), RenderSetting.Category.PICTURE));
    }

    private Sheet background() {
        return new Sheet("Background")
                .action(Glyph.UNDO, "Reset Background", () -> settings().has(RenderSetting.BACKGROUND), () -> settings()
                        .reset(RenderSetting.BACKGROUND));
    }

    private Sheet environment(SceneFiles files, FilePrompts prompts) {
        return new Sheet("Environment")
                .add(
                        "Picture",
                        "A panorama that lights the scene; one can also be dropped on the window",
                        new FileEditor("Built-in studio", prompts::panorama),
                        () -> settings().environment(),
                        file -> file.ifPresentOrElse(files::openEnvironment, settings()::resetEnvironment));
    }

    private Sheet sunSheet() {
        return new Sheet("Sun")
                .add(
                        "Intensity",
                        "Lux; at 0 it is off. It casts shadows.",
                        new SliderEditor(0, 8, 1e6),
                        () -> sun().intensity(),
                        sunSetter(
                                "Sun Intensity",
                                (sun, lux) -> new Sun(sun.color(), lux, sun.azimuth(), sun.elevation())))
                .add(
                        "Colour",
                        "",
                        new ColorEditor(),
                        () -> sun().color(),
                        // A colour that shines on nothing would seem broken.
                        sunSetter(
                                "Sun Colour",
                                (sun, color) -> new Sun(
                                        color,
                                        sun.intensity() > 0 ? sun.intensity() : 2,
                                        sun.azimuth(),
                                        sun.elevation())))
                .add(
                        "Direction",
                        "Degrees from the front",
                        new SliderEditor(-180, 180),
                        () -> sun().azimuth(),
                        sunSetter(
                                "Sun Direction",
                                (sun, degrees) -> new Sun(sun.color(), sun.intensity(), degrees, sun.elevation())))
                .add(
                        "Height",
                        "Degrees above the ground",
                        new SliderEditor(-90, 90),
                        () -> sun().elevation(),
                        sunSetter(
                                "Sun Height",
                                (sun, degrees) -> new Sun(sun.color(), sun.intensity(), sun.azimuth(), degrees)));
    }

    private DocumentSettings settings() {
        return workspace.document().settings();
    }

    private Sun sun() {
        return settings().sun();
    }

    private <T> Consumer<T> sunSetter(String name, BiFunction<Sun, T, Sun> with) {
        return value -> workspace.adjust(name, () -> settings().setSun(with.apply(sun(), value)));
    }
}
