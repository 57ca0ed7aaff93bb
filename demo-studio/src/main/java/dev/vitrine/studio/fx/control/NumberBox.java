package dev.vitrine.studio.fx.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** A text field for one number. It takes effect on Enter or on leaving it; what is no number, or Escape, puts the old one back. */
final class NumberBox {
    private final TextField field = new TextField();
    private final MathContext digits;
    private final DoubleConsumer typed;
    private String shown = "";

    NumberBox(int digits, DoubleConsumer typed) {
        this.digits = new MathContext(digits);
        this.typed = typed;
        field.getStyleClass().add("number");
        field.setOnAction(event -> commit());
        field.focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                Platform.runLater(field::selectAll);
            } else {
                commit();
            }
        });
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                field.setText(shown);
            }
        });
    }

    TextField node() {
        return field;
    }

    /** Leaves what is being typed alone, unless the number has changed. */
    void show(double number) {
        String text = new BigDecimal(number, digits).stripTrailingZeros().toPlainString();
        if (!text.equals(shown)) {
            shown = text;
            field.setText(text);
        }
    }

    private void commit() {
        String text = field.getText().strip().replace(',', '.');
        field.setText(shown);
        if (!text.equals(shown) && text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
            double number = Double.parseDouble(text);
            if (Math.abs(number) <= 1e15) {
                typed.accept(number);
            }
        }
        field.selectAll();
    }
}
