package dev.vitrine.samples.fxml;

import java.io.IOException;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.fxml.FXMLLoader;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Starts the viewer. It is apart from the application's class so that it also starts from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Application.launch(Viewer.class, arguments);
    }

    /** The window. */
    public static final class Viewer extends Application {
        /** JavaFX calls it. */
        public Viewer() {}

        @Override
        public void start(Stage stage) throws IOException {
            var loader = new FXMLLoader(Main.class.getResource("viewer.fxml"));
            stage.setScene(new Scene(loader.load()));
            stage.setTitle("Vitrine in FXML");
            stage.setMinWidth(480);
            stage.setMinHeight(420);
            stage.show();

            ViewerController controller = loader.getController();
            getParameters().getRaw().stream()
                    .findFirst()
                    .map(Path::of)
                    .ifPresentOrElse(controller::open, controller::showShapes);
        }
    }
}
