package dev.vitrine.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A 3D view, drawn by Vulkan, in a Swing window.
 *
 * <pre>{@code
 * var viewport = new SwingViewport();
 * viewport.load(Path.of("robot.glb"));
 * frame.add(viewport);
 * }</pre>
 *
 * <p>Left drag orbits, right drag and the wheel zoom, middle or Shift drag pans, W S A D Q Z fly, and F frames the
 * model. Its properties are bound, and belong to the event dispatch thread; any thread may load, close and use the
 * {@link #view}. Close it when done; one that is dropped is freed when collected. It cannot be serialised.
 */
@SuppressWarnings("serial")
public final class SwingViewport extends JComponent implements AutoCloseable {
    private static final Color DEFAULT_BACKGROUND =
            new Color(RenderSettings.DEFAULT.background().toArgb(), true);

    private final Picture picture = new Picture(this);
    private final ViewHost host = new ViewHost(EventQueue::invokeLater, new News());
    private final NativeSite site = new NativeSite(this, picture, host, this::report);
    private final WindowWatch watch = new WindowWatch(this, this::refresh);
    private final Runnable showNewest = this::showNewest;
    private Color backgroundColor = DEFAULT_BACKGROUND;
    private @Nullable Color modelColor;
    private Presentation presentation = Presentation.COMPOSITED;
    private Presentation activePresentation = Presentation.COMPOSITED;
    private @Nullable String fallbackReason;
    private @Nullable String message;
    private boolean presentationDue;

    /** Makes an empty viewport, and returns at once: the device starts in the background. */
    public SwingViewport() {
        setOpaque(true);
        setFocusable(true);
        new SwingInput(this, picture, host).listen();
        watch.listen();
    }

    /** Returns what lies under the component: its world, camera, settings, renderer, device and updates. */
    public SceneView view() {
        return host.view();
    }

    /**
     * Reads a model in the background, shows it in place of the last one, and frames it. The last call wins, and its
     * future completes on the event dispatch thread. After a failure the current model stays, and the {@link
     * #getMessage message} says what is wrong.
     */
    public CompletableFuture<Model> load(Path file) {
        return view().load(file);
    }

    /** Reads a file's first clip in the background, and loops it on the model that is shown or being loaded. */
    public CompletableFuture<Playback> loadAnimation(Path file) {
        return view().loadAnimation(file);
    }

    public Color getBackgroundColor() {
        return backgroundColor;
    }

    /** Sets the background, shown exactly as given. It may be translucent; {@code null} stands for the default. */
    public void setBackgroundColor(@Nullable Color color) {
        Color next = color == null ? DEFAULT_BACKGROUND : color;
        view().changeSettings(settings -> settings.withBackground(Rgba.ofArgb(next.getRGB())));
        noteBackground(next);
    }

    private void noteBackground(Color next) {
        Color old = backgroundColor;
        backgroundColor = next;
        setOpaque(next.getAlpha() == 255);
        repaint();
        changed("backgroundColor", old, next);
    }

    public @Nullable Color getModelColor() {
        return modelColor;
    }

    /** Sets a colour in place of every material's base colour, across loads; {@code null} gives them their own. */
    public void setModelColor(@Nullable Color color) {
        view().changeSettings(settings -> settings.withModelColor(color == null ? null : Rgba.ofArgb(color.getRGB())));
        noteModelColor(color);
    }

    private void noteModelColor(@Nullable Color next) {
        Color old = modelColor;
        modelColor = next;
        changed("modelColor", old, next);
    }

    public Presentation getPresentation() {
        return presentation;
    }

    /** Sets how frames should get on screen; {@code COMPOSITED} by default. It may change at any time. */
    public void setPresentation(Presentation wanted) {
        Presentation old = presentation;
        presentation = requireNonNull(wanted);
        updatePresentationSoon();
        changed("presentation", old, wanted);
    }

    /** Returns how frames do get on screen now. */
    public Presentation getActivePresentation() {
        return activePresentation;
    }

    /** Returns a sentence on why frames are composited although {@code NATIVE} is wanted and it is showing; otherwise {@code null}. */
    public @Nullable String getFallbackReason() {
        return fallbackReason;
    }

    /** Returns the failure that the viewport shows as text, or {@code null}. */
    public @Nullable String getMessage() {
        return message;
    }

    /** Stops drawing for good, and frees what it holds in the background. Any thread may call, more than once. */
    @Override
    public void close() {
        view().close();
        picture.close();
    }

    /** Returns 640 by 480 and the insets, unless a size has been set. */
    @Override
    public Dimension getPreferredSize() {
        Insets insets = getInsets();
        return isPreferredSizeSet()
                ? super.getPreferredSize()
                : new Dimension(insets.left + 640 + insets.right, insets.top + 480 + insets.bottom);
    }

    /** Returns no size, unless one has been set, so that a split pane can shrink it. */
    @Override
    public Dimension getMinimumSize() {
        return isMinimumSizeSet() ? super.getMinimumSize() : new Dimension();
    }

    @Override
    public void doLayout() {
        super.doLayout();
        site.layOut();
    }

    /** Lets go of a native window before AWT destroys it. */
    @Override
    public void removeNotify() {
        site.presentations.drop();
        super.removeNotify();
    }

    /** Returns false, since controls that are added to it may overlap. */
    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (!isPaintingForPrint()) {
            picture.followScale(((Graphics2D) graphics).getTransform());
            host.resize(picture.pixelWidth(), picture.pixelHeight());
            updatePresentationSoon();
        }
        picture.paint((Graphics2D) graphics, backgroundColor);
        if (message != null) {
            MessagePlate.paint((Graphics2D) graphics, message, picture.area());
        }
    }

    /** Tells the view where things stand. */
    private void refresh() {
        GraphicsConfiguration screen = picture.followScreen();
        if (screen != null) {
            host.setDisplayRate(screen.getDevice().getDisplayMode().getRefreshRate());
        }
        host.resize(picture.pixelWidth(), picture.pixelHeight());
        host.setShowing(WindowWatch.canBeSeen(this));
        updatePresentationSoon();
    }

    /** Later, since a native window adds a child, which must not happen while AWT walks the hierarchy. */
    private void updatePresentationSoon() {
        if (!presentationDue && (presentation == Presentation.NATIVE || watch.watchesOthers() || site.isOpen())) {
            presentationDue = true;
            EventQueue.invokeLater(this::updatePresentation);
        }
    }

    private void updatePresentation() {
        presentationDue = false;
        watch.watchOthers(presentation == Presentation.NATIVE && isDisplayable());
        site.followCanvas();
        site.presentations.update(presentation, message != null);
    }

    private void report(Presentation active, @Nullable String reason) {
        Presentation oldActive = activePresentation;
        String oldReason = fallbackReason;
        activePresentation = active;
        fallbackReason = reason;
        changed("activePresentation", oldActive, active);
        changed("fallbackReason", oldReason, reason);
    }

    private void showNewest() {
        if (picture.takeNewest()) {
            site.presentations.composited();
            repaint();
        }
    }

    /** Swing itself would tell of a change from {@code null} to {@code null}. */
    private void changed(String property, @Nullable Object old, @Nullable Object now) {
        if (!Objects.equals(old, now)) {
            firePropertyChange(property, old, now);
        }
    }

    private final class News implements ViewListener {
        @Override
        public void showFrame(ByteBuffer pixels, int width, int height) {
            if (picture.offer(pixels, width, height)) {
                EventQueue.invokeLater(showNewest);
            }
        }

        @Override
        public void showMessage(@Nullable String text) {
            String old = message;
            message = text;
            repaint();
            updatePresentationSoon();
            changed("message", old, text);
        }

        @Override
        public void windowFailed(String reason) {
            site.presentations.failed(reason);
            updatePresentationSoon();
        }

        /** Makes the colour properties agree with settings that were changed on the view. */
        @Override
        public void viewChanged() {
            RenderSettings settings = view().settings();
            Rgba model = settings.modelColor();
            int background = settings.background().toArgb();
            if (background != backgroundColor.getRGB()) {
                noteBackground(new Color(background, true));
            }
            Color color = model == null ? null : new Color(model.toArgb(), true);
            if (!Objects.equals(color, modelColor)) {
                noteModelColor(color);
            }
            updatePresentationSoon();
        }
    }
}
