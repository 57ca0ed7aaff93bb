package dev.vitrine.studio.fx;

import java.util.List;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** A button that shows a colour and opens its dialog. The colour applies as it is picked, and Cancel puts the old one back. */
final class ColorButton {
    private static final ButtonType RESET = new ButtonType("Reset", ButtonBar.ButtonData.LEFT);

    private final Window owner;
    private final String title;
    private final @Nullable Color standard;
    private final Consumer<@Nullable Color> target;
    private final Region swatch = new Region();
    private final Button button;
    private @Nullable Color color;
    private @Nullable Dialog<ButtonType> open;

    /** Takes the colour at first and after Reset; {@code null} is none. */
    ColorButton(Window owner, String title, @Nullable Color standard, Consumer<@Nullable Color> target) {
        this.owner = owner;
        this.title = title;
        this.standard = standard;
        this.target = target;
        swatch.getStyleClass().add("swatch");
        button = new Button(title + "…", swatch);
        button.setOnAction(event -> showDialog());
        show(standard);
    }

    Button node() {
        return button;
    }

    private void show(@Nullable Color next) {
        color = next;
        swatch.setBackground(next == null ? null : new Background(new BackgroundFill(next, new CornerRadii(4), null)));
    }

    private void apply(@Nullable Color next) {
        show(next);
        target.accept(next);
    }

    private void showDialog() {
        if (open != null) {
            open.getDialogPane().getScene().getWindow().requestFocus();
            return;
        }
        Color before = color;
        var mixer = new ColorMixer(before != null ? before : Color.WHITE, this::apply);
        var dialog = new Dialog<ButtonType>();

        dialog.initOwner(owner);
        // Off the middle and not modal, so that the model can be seen and turned meanwhile.
        dialog.initModality(Modality.NONE);
        dialog.setX(owner.getX() + 16);
        dialog.setY(owner.getY() + 80);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(mixer.node());
        dialog.getDialogPane().getButtonTypes().addAll(List.of(RESET, ButtonType.CANCEL, ButtonType.OK));
        dialog.getDialogPane().lookupButton(RESET).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            mixer.show(standard != null ? standard : Color.WHITE);
            apply(standard);
        });
        dialog.setOnHidden(event -> {
            open = null;
            if (!ButtonType.OK.equals(dialog.getResult())) {
                apply(before);
            }
        });
        open = dialog;
        dialog.show();
    }
}
