package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Pixels;
import dev.vitrine.studio.swing.SwingDesktop;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestModels;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFormattedTextField;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;

class SwingViewerTest extends StudioVisits {
    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater)
                .join();
    }

    private static Stream<Component> below(Component component) {
        Component[] children = component instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Stream.of(children).flatMap(SwingViewerTest::below));
    }

    private static <T extends Component> T find(Class<T> type, Predicate<T> test) {
        Supplier<Optional<T>> search = () -> Stream.of(Window.getWindows())
                .flatMap(SwingViewerTest::below)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst();
        Screen.eventually(() -> assertThat(ask(search)).as(type.getName()).isPresent());
        return ask(search).orElseThrow();
    }

    private static Rectangle onScreen(Component component) {
        return ask(() -> new Rectangle(component.getLocationOnScreen(), component.getSize()));
    }

    private static void clickOn(Rectangle area) {
        Screen.xdotool("mousemove", "" + (int) area.getCenterX(), "" + (int) area.getCenterY(), "click", "1");
    }

    private static void focus(Component field) {
        Screen.eventually(() -> {
            clickOn(onScreen(field));
            assertThat(ask(field::isFocusOwner)).isTrue();
        });
    }

    @Override
    Desktop desktop() {
        return SwingDesktop.start().orElseThrow();
    }

    @Override
    Rectangle viewportOnScreen() {
        return onScreen(find(SwingViewport.class, any -> true));
    }

    @Override
    void click(String text) {
        clickOn(onScreen(find(AbstractButton.class, button -> text.equals(button.getText()))));
    }

    @Override
    void typeFile(Path file) {
        focus(find(JTextField.class, any -> true));
        super.typeFile(file);
    }

    @Override
    void command(String text) {
        click(text);
    }

    private void pick(String action, String hex) {
        Screen.awaitActive("Vitrine Studio");
        click(action + "…");
        Screen.awaitActive(action);
        typeColor(hex);
    }

    /** Types a colour's six digits into the colour dialog. */
    private void typeColor(String hex) {
        JTabbedPane tabs = find(JTabbedPane.class, any -> true);
        Rectangle tab = ask(() -> tabs.getBoundsAt(tabs.indexOfTab("RGB")));
        tab.translate(onScreen(tabs).x, onScreen(tabs).y);
        clickOn(tab);
        JFormattedTextField code =
                find(JFormattedTextField.class, field -> field.getText().length() == 6);
        focus(code);
        Screen.type(hex);
        Screen.xdotool("key", "Tab");
        Screen.eventually(
                () -> assertThat(SwingViewerTest.<String>ask(code::getText)).isEqualToIgnoringCase(hex));
    }

    @Override
    String status() {
        return ask(find(JLabel.class, label -> "status".equals(label.getName()))::getText);
    }

    @Override
    String messages() {
        return ask(find(JTextArea.class, area -> area.getRows() > 1)::getText);
    }

    @Test
    void theSampleGivesWayToAModelWhoseColoursChangeAsTheyArePicked() throws IOException {
        start();
        awaitShare(StudioVisits::isWarm, 0.02, 0.4);
        choose("Open Model", TestModels.square(folder.resolve("square.obj")));
        awaitShare(StudioVisits::isWhite, 0.3, 0.8);
        assertThat(status()).startsWith("2 triangles");

        pick("Model Colour", "ff0000");
        awaitShare(StudioVisits::isRed, 0.3, 0.8);
        click("OK");
        pick("Model Colour", "0000ff");
        awaitShare(argb -> Pixels.blue(argb) > 150 && Pixels.red(argb) < 70, 0.3, 0.8);
        click("Cancel");
        awaitShare(StudioVisits::isRed, 0.3, 0.8);
        pick("Model Colour", "00ff00");
        click("Reset");
        click("OK");
        awaitShare(StudioVisits::isWhite, 0.3, 0.8);
        assertThat(window.view().settings().modelColor()).isNull();

        pick("Background Colour", "1e9650");
        awaitShare(argb -> argb == 0xff1e9650, 0.2, 0.7);
        Screen.xdotool("key", "Escape");
        awaitShare(argb -> argb == BACKGROUND, 0.2, 0.7);
    }

    @Test
    void aSceneOpensAndTheNamesOfItsPartsAreNotMarkup() throws IOException {
        TestModels.cubes(folder.resolve("cubes.obj"), "<html><h1>left", "right");
        start(Files.writeString(folder.resolve("red.vitrine"), """
                {"format": "vitrine-scene", "version": 1, "models": [{"file": "cubes.obj", "color": "#ff0000"}]}
                """));
        awaitColor(-2, 0, 1, StudioVisits::isRed);
        clickAt(-2, 0, 1);
        Screen.eventually(() -> assertThat(status()).isEqualTo("<html><h1>left"));
        JLabel status = find(JLabel.class, label -> "status".equals(label.getName()));
        assertThat(SwingViewerTest.<Object>ask(() -> status.getClientProperty(BasicHTML.propertyKey)))
                .isNull();
    }

    @Test
    void aDroppedFileOpens() throws IOException {
        start(TestModels.square(folder.resolve("square.obj")));
        drop(TestFiles.data("figure.glb"));
        Screen.eventually(() -> assertThat(status()).contains("16 joints"));
    }

    private static void drop(Path file) {
        JFrame frame = find(JFrame.class, any -> true);
        var files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file.toFile());
            }
        };
        assertThat(ask(() -> frame.getTransferHandler().importData(new TransferHandler.TransferSupport(frame, files))))
                .isTrue();
    }
}
