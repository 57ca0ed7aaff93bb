package dev.vitrine.studio.fx.control;

import dev.vitrine.texture.Rgba;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.jspecify.annotations.Nullable;

/** Sets a colour by its hex code, or in a mixer that drops from its swatch. Both apply as they change. */
public final class ColorEditor extends Editor<Rgba> {
    private final Button swatch = new Button();
    private final TextField hex = new TextField();
    private final HBox box = new HBox(8, swatch, hex);
    private @Nullable Popup mixer;
    private String shown = "";

    public ColorEditor() {
        super(Rgba.WHITE);
        box.setAlignment(Pos.CENTER_LEFT);
        swatch.getStyleClass().setAll("swatch");
        swatch.setAccessibleText("Mix a colour");
        swatch.setOnAction(event -> mix());
        hex.setPrefWidth(0);
        hex.setAccessibleText("Hex code");
        HBox.setHgrow(hex, Priority.ALWAYS);
        hex.textProperty().subscribe((old, text) -> {
            if (!text.equals(shown) && text.strip().matches("#?\\p{XDigit}{6}")) {
                edited(Rgba.hex(text));
            }
        });
        hex.setOnAction(event -> hex.setText(shown));
        hex.focusedProperty().subscribe((was, focused) -> {
            hex.setText(shown);
            Platform.runLater(focused ? hex::selectAll : hex::deselect);
        });
    }

    @Override
    public Node getEditor() {
        return box;
    }

    @Override
    void show(Rgba next) {
        String code = String.format("#%06x", next.toArgb() & 0xffffff);
        if (!code.equals(shown)) {
            shown = code;
            swatch.setStyle("-color-swatch: " + code);
            // While it is typed, the caret must stay.
            if (!code.equalsIgnoreCase("#" + hex.getText().strip().replace("#", ""))) {
                hex.setText(code);
            }
        }
    }

    private void mix() {
        if (mixer != null && mixer.isShowing()) {
            mixer.hide();
            return;
        }
        var popup = new Popup();
        popup.getContent()
                .add(new ColorMixer(
                                Color.web(shown),
                                color -> edited(Rgba.hex(color.toString().substring(2, 8))))
                        .node());
        popup.setAutoHide(true);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
        Bounds place = box.localToScreen(box.getLayoutBounds());
        popup.show(swatch, place.getMaxX(), place.getMaxY() + 4);
        mixer = popup;
    }
}
