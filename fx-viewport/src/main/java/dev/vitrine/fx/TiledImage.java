package dev.vitrine.fx;

import dev.vitrine.view.host.PixelFrame;
import dev.vitrine.view.host.PixelTile;
import java.nio.IntBuffer;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/**
 * Shows a frame in images that each fit a texture. JavaFX would cut up a larger image itself, but into new textures
 * whenever the image changes.
 */
final class TiledImage extends Group {
    /** JavaFX's own limit, whatever the GPU's is, unless the application has lowered it. */
    static final int LONGEST_SIDE = longestSide(Integer.getInteger("prism.maxTextureSize", 0));

    private @Nullable PixelFrame<Pixels> frame;
    private double x;
    private double y;
    private double width;
    private double height;

    /** The pixels of a tile. */
    static final class Pixels {
        private final PixelBuffer<IntBuffer> buffer;
        private @Nullable WritableImage image;

        Pixels(int[] argb, int columns, int rows) {
            buffer = new PixelBuffer<>(columns, rows, IntBuffer.wrap(argb), PixelFormat.getIntArgbPreInstance());
        }

        private void showIn(ImageView view) {
            if (image == null) {
                image = new WritableImage(buffer);
            }
            view.setImage(image);
            buffer.updateBuffer(all -> null);
        }
    }

    TiledImage() {
        setManaged(false);
        setAutoSizeChildren(false);
    }

    private static int longestSide(int setting) {
        return setting <= 0 ? 4096 : Math.max(64, Math.min(4096, setting));
    }

    /** Shows a frame, or with {@code null} nothing. */
    void show(@Nullable PixelFrame<Pixels> next) {
        frame = next;
        List<PixelTile<Pixels>> tiles = next == null ? List.of() : next.tiles();
        if (getChildren().size() > tiles.size()) {
            getChildren().remove(tiles.size(), getChildren().size());
        }
        for (int i = 0; i < tiles.size(); i++) {
            if (i == getChildren().size()) {
                getChildren().add(new ImageView());
            }
            tiles.get(i).image().showIn(view(i));
        }
        placeTiles();
    }

    /** Stretches the frame over an area of the parent. */
    void cover(double newX, double newY, double newWidth, double newHeight) {
        x = newX;
        y = newY;
        width = newWidth;
        height = newHeight;
        placeTiles();
    }

    private void placeTiles() {
        PixelFrame<Pixels> shown = frame;
        if (shown == null) {
            return;
        }
        for (int i = 0; i < shown.tiles().size(); i++) {
            PixelTile.Span across = shown.tiles().get(i).across();
            PixelTile.Span down = shown.tiles().get(i).down();
            int columns = across.shown(shown.width());
            int rows = down.shown(shown.height());
            ImageView view = view(i);
            // To an ImageView, a size of 0 means that of the whole image.
            view.setVisible(columns > 0 && rows > 0 && width > 0 && height > 0);
            var part = new Rectangle2D(across.start() - across.origin(), down.start() - down.origin(), columns, rows);
            if (!part.equals(view.getViewport())) {
                view.setViewport(part);
            }
            view.setX(x + width * across.start() / shown.width());
            view.setY(y + height * down.start() / shown.height());
            view.setFitWidth(width * columns / shown.width());
            view.setFitHeight(height * rows / shown.height());
        }
    }

    private ImageView view(int tile) {
        return (ImageView) getChildren().get(tile);
    }
}
