package dev.vitrine.studio.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** A colour and its dialog. The colour applies as it is picked, and Cancel puts the old one back. */
final class ColorChoice {
    private final JFrame owner;
    private final String title;
    private final @Nullable Color standard;
    private final Consumer<@Nullable Color> target;
    private @Nullable Color color;
    private @Nullable JDialog open;

    /** Takes the colour at first and after Reset; {@code null} is none. */
    ColorChoice(JFrame owner, String title, @Nullable Color standard, Consumer<@Nullable Color> target) {
        this.owner = owner;
        this.title = title;
        this.standard = standard;
        this.target = target;
        color = standard;
    }

    private void apply(@Nullable Color next) {
        color = next;
        target.accept(next);
    }

    /** Goes back to the first colour without applying it, as a new scene has its own. */
    void forget() {
        color = standard;
    }

    void showDialog() {
        if (open != null && open.isVisible()) {
            open.toFront();
            return;
        }
        Color before = color;
        var chooser = new JColorChooser(shown(before));
        // The picture is the preview.
        chooser.setPreviewPanel(new JPanel());
        chooser.getSelectionModel().addChangeListener(event -> apply(chooser.getColor()));

        var dialog = new JDialog(owner, title);
        Runnable cancel = () -> {
            apply(before);
            dialog.dispose();
        };
        JButton ok = button("OK", dialog::dispose);
        var buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 8, 8));
        buttons.add(button("Reset", () -> {
            chooser.setColor(shown(standard));
            apply(standard);
        }));
        buttons.add(button("Cancel", cancel));
        buttons.add(ok);
        dialog.add(chooser, BorderLayout.CENTER);
        dialog.add(buttons, BorderLayout.SOUTH);
        dialog.getRootPane().setDefaultButton(ok);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> cancel.run(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                cancel.run();
            }
        });
        dialog.pack();
        // Its corner overlaps the window's, clear of the middle where the model is.
        dialog.setLocation(
                Math.max(owner.getGraphicsConfiguration().getBounds().x, owner.getX() - dialog.getWidth() / 2),
                owner.getY() + 80);
        open = dialog;
        dialog.setVisible(true);
    }

    /** The chooser tells only of changes, so "none" shows as a colour that no swatch has, or white could not be picked. */
    private static Color shown(@Nullable Color color) {
        return color != null ? color : new Color(0xfefefe);
    }

    private static JButton button(String text, Runnable action) {
        var button = new JButton(text);
        button.addActionListener(event -> action.run());
        return button;
    }
}
