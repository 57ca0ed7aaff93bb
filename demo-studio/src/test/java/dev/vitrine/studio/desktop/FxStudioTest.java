package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.scene.Model;
import dev.vitrine.studio.Pixels;
import dev.vitrine.studio.TestModels;
import dev.vitrine.studio.examples.Viewer;
import dev.vitrine.studio.fx.FxDesktop;
import dev.vitrine.testing.TestFiles;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

class FxStudioTest extends StudioVisits {
    private static final Logger CSS = Logger.getLogger("javafx.css");
    private static final Queue<String> WARNINGS = new ConcurrentLinkedQueue<>();

    private final FxRobot robot = new FxRobot();

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        CSS.setFilter(entry -> WARNINGS.add(entry.getMessage()));
    }

    @AfterEach
    void theStylesheetsFitTogether() {
        assertThat(WARNINGS).isEmpty();
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    @Override
    Desktop desktop() {
        return FxDesktop.start().orElseThrow();
    }

    @Override
    Rectangle viewportOnScreen() {
        Bounds area = ask(() -> {
            Node viewport =
                    robot.lookup((Node node) -> node instanceof FxViewport).query();
            return viewport.localToScreen(viewport.getLayoutBounds());
        });
        return new Rectangle((int) area.getMinX(), (int) area.getMinY(), (int) area.getWidth(), (int) area.getHeight());
    }

    @Override
    void click(String text) {
        Supplier<Optional<Node>> button =
                () -> robot.lookup((Node node) -> node instanceof Labeled labeled && text.equals(labeled.getText()))
                        .tryQuery();
        Screen.eventually(() -> assertThat(ask(button)).as(text).isPresent());
        robot.clickOn(ask(button).orElseThrow());
    }

    @Override
    void typeFile(Path file) {
        Screen.xdotool("key", "ctrl+l");
        Screen.type(file.toString());
        // GTK ignores the key while it is still listing the folder.
        Screen.eventually(() -> {
            Screen.xdotool("key", "Return", "sleep", "0.5");
            assertThat(Screen.xdotool("getactivewindow", "getwindowname")).doesNotStartWith("Open");
        });
    }

    @Override
    void typeColor(String hex) {
        robot.clickOn("#hex");
        Screen.type(hex);
    }

    @Override
    String status() {
        return ask(() -> robot.lookup("#status").queryAs(StatusBar.class).getText());
    }

    @Override
    String messages() {
        return ask(() -> robot.lookup("#message-text").queryAs(TextArea.class).getText());
    }

    @Test
    void aModelPlaysItsFirstClipAndAnotherCanBeChosen() {
        start(TestFiles.data("figure.glb"));
        Model figure = window.view().model();
        assertThat(figure.playback().clip().name()).isEqualTo("walk");

        robot.clickOn("#clip");
        click("wave");
        Screen.eventually(() -> assertThat(figure.playback().clip().name()).isEqualTo("wave"));
        robot.clickOn("#pause");
        Screen.eventually(() -> assertThat(figure.playback().isRunning()).isFalse());
        robot.clickOn("#clip");
        click("Rest pose");
        Screen.eventually(() -> assertThat(figure.playback()).isNull());
    }

    @Test
    void theBackgroundFollowsThePointerWhileItIsDragged() throws IOException {
        start(TestModels.square(folder.resolve("square.obj")));
        click("Background Colour…");
        Screen.awaitActive("Background Colour");

        // The background's hue is a blue one, and the field's top right is that hue at its purest.
        robot.drag("#shade").moveBy(160, -90);

        awaitShare(argb -> Pixels.blue(argb) == 255 && Pixels.red(argb) == 0, 0.2, 0.7);
        robot.drop();
        click("Cancel");
    }

    @Test
    void theViewerExampleIsAProgramOfItsOwn() throws Exception {
        Stage stage = FxToolkit.registerStage(Stage::new);
        FxToolkit.setupApplication(
                Viewer.class, TestModels.square(folder.resolve("square.obj")).toString());
        try {
            awaitShare(argb -> Pixels.blue(argb) > 180, 0.01, 1);
            assertThat(Files.readAllLines(TestFiles.root()
                            .resolve("demo-studio/src/main/java/dev/vitrine/studio/examples/Viewer.java")))
                    .hasSizeLessThanOrEqualTo(30);
        } finally {
            robot.interact(stage::close);
        }
    }
}
