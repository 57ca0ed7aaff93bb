package dev.vitrine.studio.doctor;

import dev.vitrine.swing.SwingViewport;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** The window of a check, in Swing. */
final class SwingCheckWindow implements CheckWindow {
    private final SwingViewport viewport = new SwingViewport();
    private final JPanel content = new JPanel(new BorderLayout());
    private final JFrame frame = new JFrame("Vitrine doctor");

    private SwingCheckWindow(Presentation presentation) {
        viewport.setPresentation(presentation);
        viewport.setControlsEnabled(false);
        viewport.setPreferredSize(new Dimension(SIDE, SIDE));
        content.setBorder(BorderFactory.createLineBorder(new Color(BORDER_ARGB), BORDER));
        content.add(viewport);
        frame.setContentPane(content);
        frame.setUndecorated(true);
        frame.setAlwaysOnTop(true);
    }

    static CheckWindow open(Presentation presentation) {
        return ask(() -> new SwingCheckWindow(presentation));
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater)
                .join();
    }

    @Override
    public SceneView view() {
        return viewport.view();
    }

    @Override
    public void show() {
        CompletableFuture.runAsync(
                        () -> {
                            frame.pack();
                            frame.setLocationRelativeTo(null);
                            frame.setVisible(true);
                        },
                        SwingUtilities::invokeLater)
                .join();
    }

    @Override
    public Optional<TextureData> capture() {
        int side = SIDE + 2 * BORDER;
        Rectangle area = ask(() -> new Rectangle(content.getLocationOnScreen(), new Dimension(side, side)));
        try {
            BufferedImage screen = new Robot().createScreenCapture(area);
            return Optional.of(TextureData.ofArgb(side, side, screen.getRGB(0, 0, side, side, null, 0, side)));
        } catch (AWTException | SecurityException forbidden) {
            return Optional.empty();
        }
    }

    @Override
    public Presentation activePresentation() {
        return ask(viewport::getActivePresentation);
    }

    @Override
    public Optional<String> fallbackReason() {
        return ask(() -> Optional.ofNullable(viewport.getFallbackReason()));
    }

    @Override
    public void close() {
        CompletableFuture.runAsync(
                        () -> {
                            frame.dispose();
                            viewport.close();
                        },
                        SwingUtilities::invokeLater)
                .join();
    }
}
