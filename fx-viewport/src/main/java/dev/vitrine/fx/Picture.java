package dev.vitrine.fx;

import dev.vitrine.fx.TiledImage.Pixels;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.host.FrameExchange;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.PixelFrame;
import java.nio.ByteBuffer;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.transform.Transform;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Shows composited frames, one pixel of theirs on one of the screen's. */
final class Picture extends Region {
    private final FrameExchange<Pixels> exchange = new FrameExchange<>(Pixels::new, TiledImage.LONGEST_SIDE);
    private final TiledImage view = new TiledImage();
    private @Nullable PixelFrame<Pixels> shown;
    private Color placeholder;
    private double scaleX = 1;
    private double scaleY = 1;
    private double offsetX;
    private double offsetY;

    Picture(Color placeholder) {
        setManaged(false);
        setMouseTransparent(true);
        getChildren().add(view);
        this.placeholder = placeholder;
        setPlaceholder(placeholder);
    }

    /** Sets the colour shown until the first frame. */
    void setPlaceholder(Color color) {
        placeholder = color;
        if (shown == null) {
            setBackground(Background.fill(color));
        }
    }

    /** Takes the places that go with the next frame, on the render thread. */
    void placePins(List<PinPlace> places) {
        exchange.placePins(places);
    }

    /** Takes a frame, on the render thread. */
    void offer(ByteBuffer pixels, int width, int height) {
        if (exchange.offer(pixels, width, height)) {
            Platform.requestNextPulse();
        }
    }

    /** Follows the window's scale, and moves the image by less than a pixel onto the screen's grid. */
    void measure() {
        Scene scene = getScene();
        Window window = scene == null ? null : scene.getWindow();
        if (window != null) {
            scaleX = window.getRenderScaleX();
            scaleY = window.getRenderScaleY();
        }
        Transform place = getLocalToSceneTransform();
        boolean plain = NodeVisibility.isTranslation(place);
        offsetX = plain ? Math.round(place.getTx() * scaleX) / scaleX - place.getTx() : 0;
        offsetY = plain ? Math.round(place.getTy() * scaleY) / scaleY - place.getTy() : 0;
        view.cover(offsetX, offsetY, pixelWidth() / scaleX, pixelHeight() / scaleY);
    }

    double scale() {
        return scaleY;
    }

    @Nullable
    PixelFrame<?> shown() {
        return shown;
    }

    int pixelWidth() {
        return (int) Math.round(getWidth() * scaleX);
    }

    int pixelHeight() {
        return (int) Math.round(getHeight() * scaleY);
    }

    /** Turns a point of the parent into pixels of the frame. */
    Point2D toPixels(double x, double y) {
        return new Point2D((x - getLayoutX() - offsetX) * scaleX, (y - getLayoutY() - offsetY) * scaleY);
    }

    /** Turns pixels of the frame into a point of the parent. */
    Point2D fromPixels(double x, double y) {
        return new Point2D(x / scaleX + getLayoutX() + offsetX, y / scaleY + getLayoutY() + offsetY);
    }

    /** Copies a snapshot, on any thread. */
    static Image toImage(TextureData snapshot) {
        var image = new WritableImage(snapshot.width(), snapshot.height());
        int[] row = new int[snapshot.width()];
        for (int y = 0; y < snapshot.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = snapshot.argb(x, y);
            }
            image.getPixelWriter().setPixels(0, y, row.length, 1, PixelFormat.getIntArgbInstance(), row, 0, row.length);
        }
        return image;
    }

    /** Shows the frame that is waiting, and returns whether there was one. Call it within a pulse. */
    boolean showNewest() {
        PixelFrame<Pixels> next = exchange.take();
        if (next == null) {
            return false;
        }
        view.show(next);
        PixelFrame<Pixels> old = shown;
        shown = next;
        if (old == null) {
            setBackground(null);
        } else {
            // Prism may be reading the old one until this pulse has waited for it and handed over the new one.
            Platform.runLater(() -> exchange.recycle(old));
        }
        return true;
    }

    /** Shows the placeholder again, as a frame would be out of date when a native window next uncovers it. */
    void forget() {
        exchange.take();
        shown = null;
        view.show(null);
        setPlaceholder(placeholder);
    }

    /** Lets go of all frames but the one shown, on any thread. */
    void close() {
        exchange.close();
    }
}
