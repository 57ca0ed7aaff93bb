package dev.vitrine.samples.fxml;

import dev.vitrine.fx.FxPickEvent;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewPick;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.stage.FileChooser;

/** What {@code viewer.fxml} does. */
public final class ViewerController {
    @FXML
    private FxViewport viewport;

    @FXML
    private ColorPicker color;

    @FXML
    private CheckBox nativeFrames;

    @FXML
    private Label tag;

    /** The FXML loader calls it. */
    public ViewerController() {}

    @FXML
    void initialize() {
        color.setOnAction(event -> viewport.setModelColor(color.getValue()));
        viewport.presentationProperty()
                .bind(nativeFrames.selectedProperty().map(on -> on ? Presentation.NATIVE : Presentation.COMPOSITED));
        viewport.activePresentationProperty().subscribe((old, now) -> System.out.println("Presentation: " + now));
        viewport.fallbackReasonProperty().subscribe(reason -> {
            if (reason != null) {
                System.out.println(reason);
            }
        });
    }

    void showShapes() {
        var brass = new PbrMaterial("brass")
                .setBaseColor(Rgba.hex("#d9a94a"))
                .setMetallic(1)
                .setRoughness(0.35);
        var shapes = new SceneNode("shapes")
                .add(new SceneNode("ring", Geometries.torus(1, 0.2), brass))
                .add(new SceneNode("ball", Geometries.sphere(0.5), brass));
        viewport.view().setModel(new Model(shapes, List.of()));
    }

    @FXML
    void choose() {
        File file = new FileChooser().showOpenDialog(viewport.getScene().getWindow());
        if (file != null) {
            open(file.toPath());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The viewport itself shows a failure.
    void open(Path file) {
        viewport.load(file);
    }

    @FXML
    void clicked(FxPickEvent event) {
        event.getPick().ifPresentOrElse(this::tag, () -> viewport.unpin(tag));
    }

    private void tag(ViewPick pick) {
        tag.setText(pick.node().name());
        viewport.pin(tag, pick.node(), pick.localPoint(), 0.5, 1.5);
    }
}
