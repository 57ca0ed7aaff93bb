package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.World;
import dev.vitrine.studio.Pixels;
import dev.vitrine.studio.examples.Viewer;
import dev.vitrine.studio.fx.FxDesktop;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewTool;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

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
    void nothingWasThrownAndTheStylesheetsFitTogether() throws Throwable {
        WaitForAsyncUtils.checkException();
        assertThat(WARNINGS).isEmpty();
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    @Override
    Desktop desktop() {
        return FxDesktop.start().orElseThrow();
    }

    /** The visits that Swing shares see the viewport alone. */
    @BeforeEach
    void usePreferencesOfOurOwn() throws IOException {
        System.setProperty("vitrine.config", folder.toString());
        Files.writeString(
                folder.resolve("studio.json"),
                "{'grid': false, 'axes': false, 'tree': false, 'inspector': false}".replace('\'', '"'));
    }

    @Override
    Rectangle viewportOnScreen() {
        return ask(() ->
                onScreen(robot.lookup((Node node) -> node instanceof FxViewport).query()));
    }

    private static Rectangle onScreen(Node node) {
        Bounds area = node.localToScreen(node.getLayoutBounds());
        return new Rectangle((int) area.getMinX(), (int) area.getMinY(), (int) area.getWidth(), (int) area.getHeight());
    }

    @Override
    void click(String text) {
        Supplier<Optional<Node>> button = () -> robot.lookup(
                        (Node node) -> node instanceof Labeled labeled && text.equals(labeled.getText()) && shows(node))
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
            assertThat(Screen.xdotool("getactivewindow", "getwindowname"))
                    .doesNotStartWith("Open")
                    .doesNotStartWith("Save");
        });
    }

    @Override
    void command(String text) {
        keys(Map.of("Open Model…", "ctrl+o", "Open Animation…", "ctrl+shift+o", "Bounding Box", "b")
                .get(text));
    }

    private static void keys(String... keys) {
        Stream.of(keys).forEach(key -> Screen.xdotool("key", key));
    }

    private Node node(String query) {
        Supplier<Optional<Node>> search =
                () -> robot.lookup(query).match(FxStudioTest::shows).tryQuery();
        Screen.eventually(() -> assertThat(ask(search)).as(query).isPresent());
        return ask(search).orElseThrow();
    }

    /** Returns the tree's row in a state, which a query would pass over. */
    private Node row(String state) {
        Supplier<Optional<Node>> search = () -> robot.lookup("#tree .list-cell")
                .match((Node cell) ->
                        shows(cell) && cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .tryQuery();
        Screen.eventually(() -> assertThat(ask(search)).as(state).isPresent());
        return ask(search).orElseThrow();
    }

    private static boolean shows(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)
                && node.getLayoutBounds().getWidth() > 0;
    }

    private void awaitText(String query, String text) {
        Screen.eventually(() -> assertThat(ask(() -> robot.lookup(query).queryAllAs(Labeled.class).stream()
                        .filter(FxStudioTest::shows)
                        .map(Labeled::getText)
                        .toList()))
                .contains(text));
    }

    private void fill(String query, String text) {
        Node field = node(query);
        robot.clickOn(field);
        Screen.eventually(
                () -> assertThat(FxStudioTest.<Boolean>ask(field::isFocused)).isTrue());
        Screen.type(text);
        keys("Return");
    }

    /** Starts with the panels, and looks at two cubes from the front. */
    private void startWithCubes(Path... files) throws IOException {
        Files.writeString(folder.resolve("studio.json"), "{\"grid\": false}");
        start(new Placement(Placement.Style.PLACED, 700, 50, 1100, 620), files);
        Screen.eventually(() -> assertThat(viewportOnScreen().width).isBetween(500, 700));
        window.view().controls().setMoveSeconds(0);
    }

    private void lookFromTheFront() {
        keys("1");
        Screen.eventually(() -> assertThat(onScreen(-3, 1, 1).y).isEqualTo(onScreen(3, 1, 1).y));
    }

    private void answer(String title, Path file) {
        Screen.awaitActive(title);
        typeFile(file);
        Screen.awaitActive("Vitrine Studio");
    }

    private static boolean isAmber(int argb) {
        return Pixels.distance(argb, 0xffff9e1a) < 12;
    }

    @Test
    void opensWhatTheFinderSends() throws IOException {
        start();

        Finder.EVENTS.open(List.of(TestModels.square(folder.resolve("sent.obj"))));

        Screen.eventually(() ->
                assertThat(Screen.xdotool("getactivewindow", "getwindowname")).contains("sent.obj"));
        awaitShare(StudioVisits::isWhite, 0.2, 0.8);
    }

    @Test
    void aWholeVisit() throws IOException {
        Path cubes = TestModels.cubes(folder.resolve("my_cubes.obj"), "left_cube", "right_cube");
        startWithCubes();
        awaitShare(StudioVisits::isWarm, 0.02, 0.4);
        choose("Open Model", cubes);
        Screen.awaitActive("my_cubes.obj");
        lookFromTheFront();

        clickAt(-2, 0, 1);
        awaitShare(FxStudioTest::isAmber, 0.001, 0.05);
        assertThat(row("chosen").getAccessibleText()).isEqualTo("left_cube");
        fill("#material-colour .text-field", "ff0000");
        awaitColor(-2, 0, 1, StudioVisits::isRed);
        awaitColor(2, 0, 1, StudioVisits::isWhite);
        Screen.awaitActive("*my_cubes.obj");
        keys("ctrl+z");
        awaitColor(-2, 0, 1, StudioVisits::isWhite);
        robot.clickOn("#redo");
        awaitColor(-2, 0, 1, StudioVisits::isRed);

        clickAt(0, 2.5, 0);
        awaitShare(FxStudioTest::isAmber, 0, 0);
        keys("m");
        node("#measurements");
        clickAt(-1.04, 0.96, 1);
        clickAt(1.04, -0.96, 1);
        awaitText(".measurement .length", "2.828");
        awaitColor(0.7, -0.7, 1, FxStudioTest::isAmber);

        robot.clickOn(node("#section-across-x .check-box"));
        awaitColor(2, 0, 1, argb -> argb == BACKGROUND);
        robot.clickOn("#section-across-x .icon");
        awaitColor(2, 0, 1, StudioVisits::isWhite);
        awaitColor(-2, 0, 1, argb -> argb == BACKGROUND);
        keys("ctrl+z");
        awaitColor(2, 0, 1, argb -> argb == BACKGROUND);

        Path scene = folder.resolve("cut.vitrine");
        // The file dialog may get one Return too many, which a button with the focus would take.
        clickAt(0, 2.5, 0);
        keys("ctrl+s");
        answer("Save Scene", folder.resolve("cut"));
        Screen.eventually(() ->
                assertThat(Screen.xdotool("getactivewindow", "getwindowname")).startsWith("cut.vitrine"));
        robot.clickOn("#section");
        awaitColor(2, 0, 1, StudioVisits::isWhite);
        clickAt(0, 2.5, 0);
        keys("5");
        click("_File");
        click("Open Recent");
        awaitText(".menu-item .label", "my_cubes.obj in " + folder.getFileName());
        assertThat(ask(() -> robot.lookup(".menu-item .text").queryAllAs(Text.class).stream()
                        .map(Text::getText)
                        .toList()))
                .contains("my_cubes.obj in " + folder.getFileName());
        click(scene.getFileName() + " in " + folder.getFileName());
        Screen.awaitActive("Unsaved Edits");
        click("Don't Save");
        Screen.awaitActive("Vitrine Studio");
        Screen.eventually(() -> assertThat(onScreen(-3, 1, 1).y).isLessThan(onScreen(-3, -1, 1).y - 100));
        awaitColor(-2, 0, 1, StudioVisits::isRed);
        awaitColor(2, 0, 1, argb -> argb == BACKGROUND);
        awaitColor(0.7, -0.7, 1, FxStudioTest::isAmber);

        keys("v");
        Screen.eventually(() -> assertThat(window.view().tools().tool()).isEqualTo(ViewTool.SELECT));
        clickAt(-2, 0, 1);
        awaitText("#selection-name", "left_cube");
        keys("ctrl+e");
        Screen.awaitActive("Export Picture");
        click("Transparent background");
        click("Export…");
        answer("Save Picture", folder.resolve("cut.png"));
        awaitText("#hint", "Exported cut.png");
        TextureData exported = Pixels.read(folder.resolve("cut.png"));
        Rectangle area = viewportOnScreen();
        ToIntFunction<Point> at = place -> exported.argb(place.x - area.x, place.y - area.y);
        assertThat(exported.width()).isEqualTo(area.width);
        assertThat(at.applyAsInt(onScreen(-2, 0, 1))).matches(StudioVisits::isRed);
        assertThat(at.applyAsInt(onScreen(2, 0, 1)) >>> 24).isZero();
        assertThat(Pixels.share(Pixels.columns(exported, 0, onScreen(-2, 0, 1).x - area.x), FxStudioTest::isAmber))
                .as("the outline")
                .isZero();
    }

    @Test
    void theTreeFindsAndHidesPartsAndTheGizmoMovesThemInAnyView() throws IOException {
        startWithCubes(TestModels.cubes(folder.resolve("cubes.obj"), "left", "right"));
        lookFromTheFront();
        fill("#search", "RIG");
        awaitText("#selection-name", "right");
        keys("h");
        awaitColor(2, 0, 1, argb -> argb == BACKGROUND);
        robot.clickOn(row("hidden").lookup(".eye"));
        awaitColor(2, 0, 1, StudioVisits::isWhite);

        clickAt(-2, 0, 1);
        awaitText("#selection-name", "left");
        keys("t");
        Point pivot = onScreen(-2, 0, 0);
        Screen.eventually(() -> assertThat(Screen.capture(new Rectangle(pivot.x, pivot.y - 50, 1, 1))
                        .argb(0, 0))
                .matches(argb -> Pixels.green(argb) > Pixels.red(argb) + 40));
        robot.drag(pivot.x, pivot.y - 50).dropBy(0, -100);
        awaitColor(-2.5, -0.5, 1, argb -> argb == BACKGROUND);
        Screen.awaitActive("*cubes.obj");
        fill("#transform-position .y", "-2");
        awaitColor(-2.7, -2.7, 1, StudioVisits::isWhite);

        keys("ctrl+4", "ctrl+d");
        Screen.eventually(
                () -> assertThat(ask(() -> robot.lookup((Node node) -> node instanceof FxViewport).queryAll().stream()
                                .map(FxStudioTest::onScreen)
                                .toList()))
                        .hasSize(4)
                        .allSatisfy(area -> assertThat(Pixels.share(Screen.capture(area), argb -> argb == 0xffdde1e7))
                                .isBetween(0.3, 0.95)));
        awaitText(".caption", "Top");
        keys("ctrl+w");
        Screen.awaitActive("Unsaved Edits");
        click("Cancel");
        Screen.awaitActive("Vitrine Studio");
        keys("ctrl+g");
        Screen.awaitActive("Gallery");
        robot.clickOn(node("#exhibit-crowd"));
        awaitText(".notice > .label", "No crowd");
        assertThat(window.closed()).isNotDone();
    }

    @Test
    void aPartIsReviewedWithARectangleAMenuATypedSectionAndAnExport() throws IOException {
        startWithCubes(TestModels.cubes(folder.resolve("cubes.obj"), "left", "right"));
        lookFromTheFront();
        keys("shift+v");
        Screen.eventually(() -> assertThat(window.view().tools().tool()).isEqualTo(ViewTool.SELECT_RECTANGLE));
        Point from = onScreen(0, 1.5, 1);
        Point to = onScreen(2, 0, 1);
        robot.drag(from.x, from.y).dropTo(to.x, to.y);
        awaitText("#selection-name", "right");

        Point left = onScreen(-2, 0, 1);
        robot.clickOn(left.x, left.y, MouseButton.SECONDARY);
        awaitText("#selection-name", "left");
        click("Export Selection…");
        answer("Export Selection", folder.resolve("left.stl"));
        awaitText("#hint", "Exported left.stl");
        assertThat(folder.resolve("left.stl")).hasSize(84 + 12 * 50);

        robot.clickOn("#tools-tab");
        robot.clickOn(node("#section-across-x .check-box"));
        fill("#section-across-x .number", "1.2");
        Screen.eventually(() -> assertThat(window.view().settings().sections())
                .extracting(SectionPlane::x)
                .containsExactly(1.2));
        robot.clickOn(node("#section-across-y .check-box"));
        keys("space");
        robot.clickOn(node("#section-across-z .check-box"));
        Screen.eventually(() -> assertThat(window.view().settings().sections())
                .as("Space has left the check box alone")
                .hasSize(3));
    }

    @Test
    void theTreeScrollsToAPickInABranchThatItOpens() throws IOException {
        startWithCubes(TestModels.cubes(
                folder.resolve("many.obj"),
                IntStream.range(0, 80).mapToObj(i -> "cube" + i).toArray(String[]::new)));
        Screen.awaitActive("many.obj");
        robot.clickOn(node("#tree .list-cell"));
        keys("Left");
        Screen.eventually(() -> assertThat(ask(
                        () -> robot.lookup("#tree").queryListView().getItems().size()))
                .isEqualTo(1));
        World world = window.view().world();
        world.selection()
                .set(world.root().subtree().stream()
                        .filter(part -> part.name().equals("cube70"))
                        .toList());
        Screen.eventually(() -> assertThat(row("chosen").getAccessibleText()).isEqualTo("cube70"));
        Node chosen = row("chosen");
        Node tree = node("#tree");
        assertThat(ask(() -> onScreen(tree)).intersects(ask(() -> onScreen(chosen))))
                .isTrue();
    }

    @Override
    String status() {
        return ask(() -> robot.lookup(".failure > .label")
                .tryQueryAs(Labeled.class)
                .map(Labeled::getText)
                .orElseGet(
                        () -> robot.lookup("#status").queryAs(StatusBar.class).getText()));
    }

    @Override
    String messages() {
        return ask(() -> robot.lookup("#message-text").queryAs(TextArea.class).getText());
    }

    @Test
    void aModelPlaysItsFirstClipAndAnotherCanBeChosenAndScrubbed() {
        start(TestFiles.data("figure.glb"));
        Supplier<String> clip = () ->
                ask(() -> String.valueOf(robot.lookup("#clip").queryComboBox().getValue()));
        assertThat(clip.get()).isEqualTo("walk");
        robot.clickOn("#clip");
        click("Rest pose");
        awaitText("#clock", "0.00 / 0.00 s");
        TextureData resting = picture();
        robot.clickOn("#clip");
        click("wave");
        robot.clickOn(node("#time"));
        Screen.eventually(() -> assertThat(
                        ask(() -> robot.lookup("#time").queryAs(Slider.class).getValue()))
                .isBetween(0.48, 0.52));
        Screen.eventually(
                () -> assertThat(Pixels.differing(resting, picture(), 30)).isBetween(0.005, 0.2));
        robot.clickOn("#pause");
        Screen.eventually(() -> assertThat(
                        ask(() -> robot.lookup("#time").queryAs(Slider.class).getValue()))
                .isLessThan(0.4));
    }

    @Test
    void theInspectorChangesTheBackgroundInOneStepAndTheDeviceWhileItRuns() throws IOException {
        startWithCubes(TestModels.square(folder.resolve("square.obj")));
        robot.clickOn("#scene-tab");
        robot.clickOn(node("#background-colour .swatch"));
        // The background's hue is a blue one, and the field's top right is that hue at its purest.
        robot.drag(node("#shade")).moveBy(125, -72);
        Screen.eventually(() -> assertThat(Pixels.share(picture(), argb -> argb == BACKGROUND))
                .as("while it is dragged")
                .isZero());
        robot.drop();
        awaitShare(argb -> Pixels.blue(argb) == 255 && Pixels.red(argb) == 0, 0.2, 0.8);
        keys("Escape", "ctrl+z");
        awaitShare(argb -> argb == BACKGROUND, 0.2, 0.8);

        robot.clickOn("#view-tab");
        Node presentation = node("#rendering-presentation");
        robot.interact(() -> Stream.iterate(presentation, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .forEach(pane -> ((ScrollPane) pane).setVvalue(0.5)));
        robot.clickOn(presentation);
        click("Native");
        robot.clickOn("#rendering-device");
        click(TestGpus.swiftShader().name());
        keys("n", "n");
        // The square faces +Z, which is blue among the normals.
        awaitColor(0, 0, 0, argb -> Pixels.distance(argb, 0xff8080ff) < 3);
        Screen.eventually(() -> assertThat(window.view().gpu()).isEqualTo(TestGpus.swiftShader()));
        Screen.eventually(() -> assertThat(ask(((FxViewport) node("#viewport"))::getActivePresentation))
                .isEqualTo(Presentation.NATIVE));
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
