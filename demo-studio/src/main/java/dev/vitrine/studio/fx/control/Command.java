package dev.vitrine.studio.fx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** Something that the user can ask for, by a menu item, a button or its keys. */
public final class Command {
    private final String name;
    private final @Nullable KeyCombination keys;
    private final Runnable action;
    private final List<Runnable> followers = new ArrayList<>();
    private Supplier<String> text;
    private BooleanSupplier enabled = () -> true;
    private @Nullable BooleanSupplier checked;

    /** Takes its keys as {@link KeyCombination#valueOf} does, or empty for none. */
    public Command(String name, String keys, Runnable action) {
        this.name = name;
        this.keys = keys.isEmpty() ? null : KeyCombination.valueOf(keys);
        this.action = action;
        text = () -> name;
    }

    public Command enabledWhen(BooleanSupplier test) {
        enabled = test;
        return this;
    }

    /** Makes it a switch. */
    public Command checkedWhen(BooleanSupplier test) {
        checked = test;
        return this;
    }

    /** Gives its menu item a text that changes. */
    public Command titled(Supplier<String> title) {
        text = title;
        return this;
    }

    /** Returns the name of the command whose item this is, whatever its text is now. */
    public static String nameOf(MenuItem item) {
        return String.valueOf(item.getUserData());
    }

    private String plainName() {
        return name.replace("…", "");
    }

    public @Nullable KeyCombination keys() {
        return keys;
    }

    public boolean isChecked() {
        return checked != null && checked.getAsBoolean();
    }

    public void run() {
        if (enabled.getAsBoolean()) {
            action.run();
        }
        refresh();
    }

    /** Brings its items and buttons up to date. */
    public void refresh() {
        followers.forEach(Runnable::run);
    }

    /** Makes its menu item, which is what listens for the keys. */
    public MenuItem menuItem() {
        MenuItem item = checked == null ? new MenuItem() : new CheckMenuItem();
        item.setMnemonicParsing(false);
        item.setUserData(plainName());
        item.setAccelerator(keys);
        item.setOnAction(event -> run());
        follow(() -> {
            item.setText(text.get());
            item.setDisable(!enabled.getAsBoolean());
            if (item instanceof CheckMenuItem check) {
                check.setSelected(isChecked());
            }
        });
        return item;
    }

    /** Makes a button that leaves the focus where it is, so that the picture keeps its keys. */
    public ButtonBase button(Glyph glyph) {
        ButtonBase button = checked == null ? new Button() : new ToggleButton();
        String plain = plainName();
        glyph.dress(button, keys == null ? plain : plain + " (" + keys.getDisplayText() + ")");
        button.setId(plain.toLowerCase(Locale.ROOT).replace(' ', '-'));
        button.setFocusTraversable(false);
        button.setOnAction(event -> run());
        follow(() -> {
            button.setDisable(!enabled.getAsBoolean());
            if (button instanceof ToggleButton toggle) {
                toggle.setSelected(isChecked());
            }
        });
        return button;
    }

    private void follow(Runnable follower) {
        followers.add(follower);
        follower.run();
    }
}
