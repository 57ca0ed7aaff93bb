package dev.vitrine.swing;

import dev.vitrine.view.Presentation;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.NativeWindow;
import dev.vitrine.view.host.NativeWindow.Area;
import dev.vitrine.view.host.NativeWindow.Placement;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import dev.vitrine.view.host.PresentationSwitch;
import dev.vitrine.view.host.ViewHost;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Keeps a canvas over the part of the picture that can be seen. */
final class NativeSite implements PresentationSwitch.Site {
    final PresentationSwitch presentations;

    private final JComponent viewport;
    private final Picture picture;
    private final ViewHost host;
    private final BiConsumer<Presentation, @Nullable String> reports;
    private @Nullable SurfaceCanvas canvas;

    NativeSite(
            JComponent viewport, Picture picture, ViewHost host, BiConsumer<Presentation, @Nullable String> reports) {
        this.viewport = viewport;
        this.picture = picture;
        this.host = host;
        this.reports = reports;
        presentations = new PresentationSwitch(host, this);
    }

    boolean isOpen() {
        return canvas != null;
    }

    /** Gives up the window if the application has removed the canvas, as {@code removeAll} does. */
    void followCanvas() {
        if (canvas != null && canvas.getParent() == null) {
            presentations.drop();
        }
    }

    /** Puts the canvas in its place, wherever a layout manager has put it. */
    void layOut() {
        if (canvas != null && !visible().isEmpty()) {
            canvas.setBounds(visible());
        }
    }

    private Rectangle visible() {
        return viewport.getVisibleRect().intersection(picture.area());
    }

    @Override
    public @Nullable String obstacle() {
        if (!picture.hasScreenScale()) {
            return Messages.get("fallback.transformed");
        }
        if (NativeWindow.Kind.here() != NativeWindow.Kind.X11 && !visible().equals(picture.area())) {
            return Messages.get("fallback.scrolled");
        }
        return Obstacles.of(viewport, visible(), canvas);
    }

    @Override
    public NativeWindow open() throws Unavailable {
        Runnable requestFrame = host.view()::requestFrame;
        var made = new SurfaceCanvas(viewport, requestFrame);
        canvas = made;
        SwingViewport.addUnmanaged(viewport, made);
        long handle = Jawt.handle(made);
        // On X11 a window of our own lies in the canvas. On Windows it would need a message pump, and this thread has
        // none.
        NativeWindow window =
                switch (NativeWindow.Kind.here()) {
                    case X11 -> NativeWindow.x11Child(handle, requestFrame);
                    case WINDOWS -> NativeWindow.win32(handle);
                    case MACOS -> NativeWindow.metalLayer(handle, requestFrame);
                };
        picture.forget();
        return window;
    }

    @Override
    public Placement place(int background) {
        if (canvas != null && canvas.getBackground().getRGB() != background) {
            canvas.setBackground(new Color(background));
        }
        layOut();
        validate();
        Rectangle whole = picture.area();
        Rectangle part = visible();
        double scale = viewport.getGraphicsConfiguration().getDefaultTransform().getScaleX();
        return new Placement(
                new Area(
                        (int) ((whole.x - part.x) * scale),
                        (int) ((whole.y - part.y) * scale),
                        picture.pixelWidth(),
                        picture.pixelHeight()),
                new Area(0, 0, Math.max(1, (int) (part.width * scale)), Math.max(1, (int) (part.height * scale))),
                background,
                scale);
    }

    /** AWT cuts lightweight and heavyweight components out of each other only in a valid window. */
    private void validate() {
        var window = viewport.getTopLevelAncestor();
        if (window != null && !window.isValid()) {
            window.validate();
        }
    }

    @Override
    public void closed() {
        if (canvas != null) {
            viewport.remove(canvas);
            canvas = null;
            viewport.revalidate();
            viewport.repaint();
        }
    }

    @Override
    public void report(Presentation active, @Nullable String reason) {
        reports.accept(active, reason);
    }
}
