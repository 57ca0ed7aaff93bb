package dev.vitrine.samples.review;

import dev.vitrine.fx.FxModelTree;
import dev.vitrine.fx.FxPropertyTable;
import dev.vitrine.fx.FxToolBar;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewTool;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** Starts the tool. It is apart from the application's class so that it also starts from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Application.launch(Review.class, arguments);
    }

    /** The window. */
    public static final class Review extends Application {
        /** JavaFX calls it. */
        public Review() {}

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // The viewport shows a load's failure.
        public void start(Stage stage) {
            var viewport = new FxViewport();
            viewport.setTool(ViewTool.SELECT);
            var open = new Button("Open…");
            open.setOnAction(event -> {
                File file = new FileChooser().showOpenDialog(stage);
                if (file != null) {
                    viewport.load(file.toPath());
                }
            });
            var tools = new FxToolBar(viewport);
            tools.getTools().removeAll(ViewTool.MOVE, ViewTool.ROTATE, ViewTool.SCALE);
            tools.getItems().add(0, open);
            var panels = new SplitPane(new FxModelTree(viewport), viewport, new FxPropertyTable(viewport));
            panels.setDividerPositions(0.22, 0.75);
            stage.setScene(new Scene(new BorderPane(panels, tools, null, null, null), 1200, 700));
            stage.setTitle("Review");
            stage.setMinWidth(1100);
            stage.setMinHeight(500);
            stage.show();

            List<String> files = getParameters().getRaw();
            if (files.isEmpty()) {
                var ball = new SceneNode("Ball", Geometries.sphere(1), new PbrMaterial("steel"));
                ball.setProperties(List.of(new NodeProperty("Size", "Radius", 1.0, "m")));
                viewport.view().world().add(ball);
                viewport.view().frameAll();
            } else {
                viewport.load(Path.of(files.get(0)));
            }
        }
    }
}
