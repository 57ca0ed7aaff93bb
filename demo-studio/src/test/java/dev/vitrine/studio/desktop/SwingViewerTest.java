package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.TestModels;
import dev.vitrine.studio.swing.SwingDesktop;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.TestFiles;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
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
    void typeColor(String hex) {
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
    void aDroppedFileOpensAsAModelOrIfItHoldsOnlyClipsAsItsAnimation() throws IOException {
        start(TestModels.square(folder.resolve("square.obj")));

        drop(TestFiles.data("figure.glb"));
        Screen.eventually(() -> assertThat(status()).contains("16 joints"));
        drop(TestFiles.data("figure-run.glb"));

        Screen.eventually(
                () -> assertThat(window.view().model().playback().clip().name()).isEqualTo("figure-run.glb"));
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
