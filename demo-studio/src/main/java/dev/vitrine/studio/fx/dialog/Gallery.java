package dev.vitrine.studio.fx.dialog;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import dev.vitrine.studio.content.Bundled;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The bundled models, which open in the studio, and the examples, which each run in a window of their own. */
public final class Gallery {
    private static final List<Exhibit> MODELS = List.of(
            new Exhibit("sample", "Orrery", "Metals, textures and a clip"),
            new Exhibit("figure", "Figure", "A skin and its clips"),
            new Exhibit("atrium", "Atrium", "A building to cut open"));
    private static final List<Exhibit> EXAMPLES = List.of(
            new Exhibit("viewer", "Viewer", "The smallest program"),
            new Exhibit("deferred", "Deferred", "A G-buffer and many lamps"),
            new Exhibit("ibl", "Panorama", "Light from a picture"),
            new Exhibit("multiview", "Multiview", "Both eyes in one pass"),
            new Exhibit("voxelizer", "Voxelizer", "A moving model as voxels"),
            new Exhibit("multigpu", "Many GPUs", "One world on every device"),
            new Exhibit("gpucull", "Forest", "Culled on the GPU"),
            new Exhibit("crowd", "Crowd", "People posed on the GPU"));

    private record Exhibit(String name, String title, String summary) {}

    private Gallery() {}

    /** Takes what opens a model, and what starts an example by its name. */
    public static void show(Window owner, Consumer<Path> open, Consumer<String> run) {
        var content = new VBox(8);
        content.setId("gallery");
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Gallery", content, ButtonType.CLOSE);
        shelf(content, "Models", MODELS, name -> {
            dialog.close();
            open.accept(Bundled.valueOf(name.toUpperCase(Locale.ROOT)).file());
        });
        shelf(content, "Examples", EXAMPLES, name -> {
            dialog.close();
            run.accept(name);
        });
        dialog.show();
    }

    private static void shelf(VBox content, String title, List<Exhibit> exhibits, Consumer<String> choose) {
        var heading = new Label(title);
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        var cards = new GridPane(8, 8);
        for (Exhibit exhibit : exhibits) {
            var picture = new ImageView(new Image(requireNonNull(Gallery.class.getResource(exhibit.name + ".jpg"))
                    .toExternalForm()));
            picture.setFitWidth(192);
            picture.setFitHeight(108);
            var summary = new Label(exhibit.summary);
            summary.getStyleClass().add(Styles.TEXT_MUTED);
            var card = new Button("", new VBox(3, picture, new Label(exhibit.title), summary));
            card.setId("exhibit-" + exhibit.name);
            card.setAccessibleText(exhibit.title + ": " + exhibit.summary);
            card.setOnAction(event -> choose.accept(exhibit.name));
            int place = cards.getChildren().size();
            cards.add(card, place % 4, place / 4);
        }
        content.getChildren().addAll(List.of(heading, cards));
    }
}
