package dev.vitrine.studio.fx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet;

/** A titled group of properties in the inspector. */
public final class Sheet {
    private final PropertySheet properties = new PropertySheet();
    private final HBox heading = new HBox();
    private final VBox box = new VBox(heading, properties);
    private final List<Runnable> followers = new ArrayList<>();
    private BooleanSupplier relevant = () -> true;

    /** One line of the sheet. */
    private record Property<T>(String name, String hint, Editor<T> editor) implements PropertySheet.Item {
        @Override
        public Class<?> getType() {
            return editor.getValue().getClass();
        }

        @Override
        public String getCategory() {
            return "";
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public String getDescription() {
            return hint;
        }

        @Override
        public Object getValue() {
            return editor.getValue();
        }

        /** Only ControlsFX's own editors call this; ours report through {@link Editor#edited}. */
        @Override
        public void setValue(Object value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Optional<ObservableValue<?>> getObservableValue() {
            return Optional.empty();
        }
    }

    public Sheet(String title) {
        var label = new Label(title);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        heading.getChildren().add(label);
        heading.getStyleClass().add("heading");
        box.getStyleClass().add("sheet");
        box.managedProperty().bind(box.visibleProperty());
        properties.setModeSwitcherVisible(false);
        properties.setSearchBoxVisible(false);
        properties.setMinHeight(Region.USE_PREF_SIZE);
        properties.setPropertyEditorFactory(item -> ((Property<?>) item).editor());
    }

    public Node node() {
        return box;
    }

    /** Hides it while a test fails; its values are then not asked for. */
    public Sheet shownWhen(BooleanSupplier test) {
        relevant = test;
        return this;
    }

    /** Puts a button in its heading. */
    public Sheet action(Glyph glyph, String name, BooleanSupplier enabled, Runnable action) {
        Button button = glyph.button(name, action);
        button.setId(idOf(name));
        heading.getChildren().add(button);
        followers.add(() -> button.setDisable(!enabled.getAsBoolean()));
        return this;
    }

    public <T> Sheet add(String name, String hint, Editor<T> editor, Supplier<T> get, Consumer<T> set) {
        Node node = editor.getEditor();
        node.setId(idOf(((Label) heading.getChildren().get(0)).getText() + " " + name));
        node.setAccessibleText(name);
        // A field that is hidden loses the focus, and so commits what it holds.
        editor.setOnEdit(value -> {
            if (relevant.getAsBoolean()) {
                set.accept(value);
            }
        });
        properties.getItems().add(new Property<>(name, hint, editor));
        followers.add(() -> editor.setValue(get.get()));
        return this;
    }

    public <T> Sheet add(Choice<T> choice, String hint) {
        var editor = new ChoiceEditor();
        followers.add(() -> editor.offer(List.copyOf(choice.options().get().keySet())));
        Supplier<String> text = () -> choice.options().get().entrySet().stream()
                .filter(option -> option.getValue().equals(choice.chosen().get()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
        return add(choice.name(), hint, editor, text, picked -> Optional.ofNullable(
                        choice.options().get().get(picked))
                .ifPresent(choice.choose()));
    }

    public Sheet add(String name, String hint, Command toggle) {
        return add(name, hint, new SwitchEditor(), toggle::isChecked, any -> toggle.run());
    }

    /** Adds a line that cannot be edited. */
    public Sheet show(String name, Supplier<String> text) {
        return add(name, "", new PlainText(), text, any -> {});
    }

    /** Adds something below the properties. */
    public Sheet append(Node node, Runnable refresh) {
        box.getChildren().add(node);
        followers.add(refresh);
        return this;
    }

    public void refresh() {
        box.setVisible(relevant.getAsBoolean());
        if (box.isVisible()) {
            followers.forEach(Runnable::run);
        }
    }

    private static String idOf(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
    }
}
