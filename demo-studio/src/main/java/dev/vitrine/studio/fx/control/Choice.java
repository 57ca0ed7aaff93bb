package dev.vitrine.studio.fx.control;

import dev.vitrine.studio.workspace.FileNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;

/**
 * One of several values, for a menu or a list.
 *
 * @param options each with its text, which must differ from the others'
 */
public record Choice<T>(String name, Supplier<Map<String, T>> options, Supplier<T> chosen, Consumer<T> choose) {
    /** Offers an enum's constants. */
    public static <T> Choice<T> of(
            String name, T[] values, Function<T, String> text, Supplier<T> chosen, Consumer<T> choose) {
        Map<String, T> options = texts(List.of(values), text);
        return new Choice<>(name, () -> options, chosen, choose);
    }

    /** Gives values their texts, and numbers those that would be alike. */
    public static <T> Map<String, T> texts(Collection<T> values, Function<T, String> text) {
        Map<String, T> options = new LinkedHashMap<>();
        for (T value : values) {
            String own = text.apply(value);
            for (int i = 2; options.putIfAbsent(own, value) != null; i++) {
                own = text.apply(value) + " (" + i + ")";
            }
        }
        return options;
    }

    /** Returns a name from a file as one line, with {@code kind} in place of a blank one. */
    public static String label(String name, String kind) {
        return name.isBlank() ? kind : FileNames.oneLine(name);
    }

    /** Returns a constant's name as a word, such as "Wireframe". */
    public static String word(Enum<?> constant) {
        return constant.name().charAt(0)
                + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public void next() {
        List<T> values = List.copyOf(options.get().values());
        choose.accept(values.get((values.indexOf(chosen.get()) + 1) % values.size()));
    }

    /** Makes menu items that show the present choice. */
    public List<MenuItem> items() {
        List<MenuItem> items = new ArrayList<>();
        options.get().forEach((text, value) -> {
            var item = new RadioMenuItem(text);
            item.setMnemonicParsing(false);
            item.setSelected(value.equals(chosen.get()));
            item.setOnAction(event -> choose.accept(value));
            items.add(item);
        });
        return items;
    }
}
