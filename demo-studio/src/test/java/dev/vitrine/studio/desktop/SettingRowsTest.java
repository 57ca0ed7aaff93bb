package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.studio.fx.FxDesktop;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.SettingSamples;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import org.controlsfx.control.PropertySheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/** The inspector has one row for each setting of the table, and the row changes the view. */
@NeedsDevice
class SettingRowsTest {
    @TempDir
    Path folder;

    @Test
    void eachSettingHasOneRowThatSetsIt() throws IOException, TimeoutException {
        FxToolkit.registerPrimaryStage();
        System.setProperty("vitrine.config", folder.toString());
        Files.writeString(folder.resolve("studio.json"), "{\"axes\": false}");
        Desktop.Studio studio = FxDesktop.start()
                .orElseThrow()
                .studio(
                        Presentation.COMPOSITED,
                        List.of(TestModels.square(folder.resolve("square.obj"))),
                        (name, gpu) -> Optional.empty());
        try (ViewWindow window = studio.window()) {
            window.show(new Placement(Placement.Style.PLACED, 700, 50, 900, 400));
            studio.opened().join();
            var robot = new FxRobot();
            TabPane tabs = robot.lookup("#inspector").queryAs(TabPane.class);
            List<RenderSetting<?>> found = new ArrayList<>();
            for (Tab tab : List.copyOf(tabs.getTabs())) {
                robot.interact(() -> {
                    tabs.getSelectionModel().select(tab);
                    tabs.applyCss();
                    tabs.layout();
                    for (Node node : tab.getContent().lookupAll(".property-sheet")) {
                        found.addAll(tryRows((PropertySheet) node, window));
                    }
                });
            }
            assertThat(found).containsExactlyInAnyOrderElementsOf(RenderSetting.all());
        }
    }

    private static List<RenderSetting<?>> tryRows(PropertySheet sheet, ViewWindow window) {
        List<RenderSetting<?>> found = new ArrayList<>();
        for (PropertySheet.Item row : sheet.getItems()) {
            for (RenderSetting<?> setting : RenderSetting.all()) {
                if (setting.label().equals(row.getName()) && setting.help().equals(row.getDescription())) {
                    Object wanted = enter(
                            setting, sheet.getPropertyEditorFactory().call(row).getEditor());
                    assertThat((Object) window.view().settings().get(setting))
                            .as(setting.name())
                            .isEqualTo(wanted)
                            .isNotEqualTo(setting.defaultValue());
                    found.add(setting);
                }
            }
        }
        return found;
    }

    /** Works a row's controls, and returns the value that they then stand for. */
    private static Object enter(RenderSetting<?> setting, Node editor) {
        Object value = SettingSamples.of(setting).get(0);
        if (editor.lookup(".check-box") instanceof CheckBox box) {
            box.fire();
        }
        if (value instanceof Rgba color) {
            ((TextField) editor.lookup(".text-field")).setText("#%06x".formatted(color.toArgb() & 0xffffff));
            return setting.defaultValue() instanceof Rgba standard ? color.withAlpha(standard.alpha()) : color;
        } else if (value instanceof Number && editor instanceof ComboBox<?> list) {
            list.getSelectionModel().selectLast();
            return setting.parse(String.valueOf(list.getValue()));
        } else if (value instanceof Number) {
            ((Slider) editor.lookup(".slider")).setValue(setting.softMax());
            return setting.parse(String.valueOf(setting.softMax()));
        } else if (editor instanceof ComboBox<?> list) {
            list.getSelectionModel().select(setting.choices().indexOf(value));
        }
        return value;
    }
}
