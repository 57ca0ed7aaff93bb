package dev.vitrine.fx;

import dev.vitrine.view.Presentation;
import dev.vitrine.view.host.NativeWindow;
import dev.vitrine.view.host.NativeWindow.Area;
import dev.vitrine.view.host.NativeWindow.Placement;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import dev.vitrine.view.host.PresentationSwitch;
import dev.vitrine.view.host.ViewHost;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Keeps a child window of the stage over the picture. */
final class NativeSite implements PresentationSwitch.Site {
    final PresentationSwitch presentations;

    private final Picture picture;
    private final ViewHost host;
    private final BiConsumer<Presentation, @Nullable String> reports;
    private final EventHandler<WindowEvent> onHiding;
    private @Nullable Window stage;

    NativeSite(Picture picture, ViewHost host, BiConsumer<Presentation, @Nullable String> reports) {
        this.picture = picture;
        this.host = host;
        this.reports = reports;
        presentations = new PresentationSwitch(host, this);
        onHiding = event -> presentations.drop();
    }

    /** Gives up a window that is in another stage than the node now is. */
    void followStage() {
        if (stage != null
                && (picture.getScene() == null
                        || !stage.equals(picture.getScene().getWindow()))) {
            presentations.drop();
        }
    }

    @Override
    public @Nullable String obstacle() {
        return NativeWindow.Kind.here() == NativeWindow.Kind.MACOS
                ? "JavaFX on macOS has no native presentation"
                : Obstacles.of(picture);
    }

    @Override
    public NativeWindow open() throws Unavailable {
        Window window = picture.getScene().getWindow();
        long parent = StageHandle.of(window);
        NativeWindow child = NativeWindow.Kind.here() == NativeWindow.Kind.WINDOWS
                ? NativeWindow.win32Child(parent, Platform::runLater)
                : NativeWindow.x11Child(parent, host.view()::requestFrame);
        window.addEventFilter(WindowEvent.WINDOW_HIDING, onHiding);
        stage = window;
        picture.forget();
        return child;
    }

    @Override
    public Placement place(int background) {
        Window window = picture.getScene().getWindow();
        Bounds bounds = picture.localToScene(picture.getLayoutBounds());
        Bounds part = NodeVisibility.unclipped(picture);
        double scaleX = window.getOutputScaleX();
        double scaleY = window.getOutputScaleY();
        var whole = new Area(
                round(bounds.getMinX() * scaleX),
                round(bounds.getMinY() * scaleY),
                picture.pixelWidth(),
                picture.pixelHeight());
        int left = round((part.getMinX() - bounds.getMinX()) * scaleX);
        int top = round((part.getMinY() - bounds.getMinY()) * scaleY);
        int right = round((part.getMaxX() - bounds.getMinX()) * scaleX);
        int bottom = round((part.getMaxY() - bounds.getMinY()) * scaleY);
        var visible = new Area(whole.x() + left, whole.y() + top, Math.max(1, right - left), Math.max(1, bottom - top));
        return new Placement(whole, visible, background, scaleX);
    }

    private static int round(double pixels) {
        return (int) Math.round(pixels);
    }

    @Override
    public void closed() {
        if (stage != null) {
            stage.removeEventFilter(WindowEvent.WINDOW_HIDING, onHiding);
            stage = null;
        }
    }

    @Override
    public void report(Presentation active, @Nullable String reason) {
        reports.accept(active, reason);
    }
}
