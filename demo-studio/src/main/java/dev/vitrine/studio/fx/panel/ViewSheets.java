package dev.vitrine.studio.fx.panel;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.SliderEditor;
import dev.vitrine.studio.fx.view.Devices;
import dev.vitrine.studio.fx.view.ViewGrid;
import dev.vitrine.studio.fx.view.ViewOptions;
import dev.vitrine.studio.workspace.Workspace;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;

/** The inspector's page for the ways of looking, the camera, the device, and the settings that no other page has. */
final class ViewSheets {
    private ViewSheets() {}

    static List<Sheet> of(
            Workspace workspace, SettingRows settings, ViewGrid views, ViewOptions options, Devices devices) {
        Supplier<SceneCamera> camera = () -> views.active().view().camera();
        var reason = new Label();
        reason.getStyleClass().add("note");
        reason.textProperty().bind(views.main().fallbackReasonProperty());
        reason.visibleProperty().bind(reason.textProperty().isNotEmpty());
        reason.managedProperty().bind(reason.visibleProperty());
        List<Sheet> sheets = List.of(
                settings.addTo(new Sheet("Show"), RenderSetting.Category.DISPLAY)
                        .add("Grid", "", options.grid),
                new Sheet("Camera")
                        .add("Orthographic", "", options.orthographic)
                        .add(
                                "Field of view",
                                "Degrees, from top to bottom",
                                new SliderEditor(5, 120),
                                () -> Math.toDegrees(camera.get().fieldOfView()),
                                degrees -> {
                                    camera.get().setFieldOfView(Math.toRadians(degrees));
                                    workspace.changed();
                                })
                        .add(options.up, "Z suits most CAD and survey data in OBJ, PLY and STL"),
                new Sheet("Rendering")
                        .add(devices.choice(), "")
                        .add(
                                options.quality,
                                "Fast turns anti-aliasing off; Best keeps full detail while the camera moves")
                        .add(options.statistics, "Shows the frame rate or a timeline over the picture")
                        .add(options.presentation, "How frames reach the window; Native avoids copying them")
                        .append(reason, () -> {}));
        return Stream.concat(sheets.stream(), settings.remaining().stream()).toList();
    }
}
