package dev.vitrine.studio.examples;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionStage;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** A complete model viewer. Its arguments are MODEL [ANIMATION]. */
public final class Viewer extends Application {
    @Override
    public void start(Stage stage) {
        var viewport = new FxViewport();
        open(viewport.view(), getParameters().getRaw());
        stage.setScene(new Scene(viewport, 960, 600));
        stage.show();
    }

    public static CompletionStage<?> open(SceneView view, List<String> files) {
        var loaded = view.load(Path.of(files.get(0)));
        return files.size() > 1
                ? view.loadAnimation(Path.of(files.get(1)))
                : loaded.thenAccept(model -> model.clips().stream().limit(1).forEach(model::play));
    }
}
