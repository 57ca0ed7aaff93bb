package dev.vitrine.studio.fx.control;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Shows the name of a file, asks for another, and goes back to none. */
public final class FileEditor extends Editor<Optional<Path>> {
    private final String none;
    private final Button name = new Button();
    private final Button clear;
    private final HBox box;

    public FileEditor(String none, Supplier<Optional<Path>> ask) {
        super(Optional.empty());
        this.none = none;
        name.setMnemonicParsing(false);
        name.setPrefWidth(0);
        name.setMaxWidth(Double.MAX_VALUE);
        name.setAlignment(Pos.CENTER_LEFT);
        name.setGraphic(Glyph.FOLDER.node());
        name.setOnAction(event -> ask.get().ifPresent(file -> edited(Optional.of(file))));
        HBox.setHgrow(name, Priority.ALWAYS);
        clear = Glyph.CROSS.button("Back to: " + none, () -> edited(Optional.empty()));
        clear.managedProperty().bind(clear.visibleProperty());
        box = new HBox(4, name, clear);
        box.setAlignment(Pos.CENTER_LEFT);
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(Optional<Path> next) {
        name.setText(next.map(file -> String.valueOf(file.getFileName())).orElse(none));
        clear.setVisible(next.isPresent());
    }
}
