package dev.vitrine.swing;

import dev.vitrine.texture.TextureData;
import dev.vitrine.view.host.FrameExchange;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.PixelFrame;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.nio.ByteBuffer;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Paints composited frames within a component's insets, one pixel of theirs on one of the screen's. */
final class Picture {
    private static final ColorModel OPAQUE = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).getColorModel();
    private static final ColorModel BLENDED = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel();
    private static final int TURNED =
            AffineTransform.TYPE_MASK_ROTATION | AffineTransform.TYPE_GENERAL_TRANSFORM | AffineTransform.TYPE_FLIP;

    private final JComponent owner;
    private final FrameExchange<Images> exchange = new FrameExchange<>(Picture::wrap);
    private @Nullable PixelFrame<Images> shown;
    private @Nullable GraphicsConfiguration screen;
    private double scaleX = 1;
    private double scaleY = 1;

    /** Two views of the same pixels: Java 2D copies an opaque image much faster than it blends one. */
    private record Images(BufferedImage opaque, BufferedImage blended) {}

    Picture(JComponent owner) {
        this.owner = owner;
    }

    private static Images wrap(int[] argb, int columns, int rows) {
        var data = new DataBufferInt(argb, argb.length);
        return new Images(image(OPAQUE, data, columns, rows), image(BLENDED, data, columns, rows));
    }

    private static BufferedImage image(ColorModel model, DataBufferInt data, int columns, int rows) {
        int[] masks = ((DirectColorModel) model).getMasks();
        return new BufferedImage(
                model,
                Raster.createPackedRaster(data, columns, rows, columns, masks, null),
                model.isAlphaPremultiplied(),
                null);
    }

    /** Takes the places that go with the next frame, on the render thread. */
    void placePins(List<PinPlace> places) {
        exchange.placePins(places);
    }

    /** Takes a frame, on the render thread, and returns whether the event thread must be told. */
    boolean offer(ByteBuffer pixels, int width, int height) {
        return exchange.offer(pixels, width, height);
    }

    /** Makes the frame that is waiting the one to paint, and returns whether there was one. */
    boolean takeNewest() {
        PixelFrame<Images> next = exchange.take();
        if (next != null) {
            exchange.recycle(shown);
            shown = next;
        }
        return next != null;
    }

    /** Takes the scale of a screen that the component is new on, and returns that screen; otherwise {@code null}. */
    @Nullable
    GraphicsConfiguration followScreen() {
        GraphicsConfiguration now = owner.getGraphicsConfiguration();
        if (now == null || now.equals(screen)) {
            return null;
        }
        screen = now;
        followScale(now.getDefaultTransform());
        return now;
    }

    void followScale(AffineTransform transform) {
        if ((transform.getType() & TURNED) == 0) {
            scaleX = transform.getScaleX();
            scaleY = transform.getScaleY();
        }
    }

    boolean hasScreenScale() {
        return screen != null && screen.getDefaultTransform().getScaleX() == scaleX;
    }

    /** Drops the frame, which would be out of date when a native window next uncovers it. */
    void forget() {
        exchange.take();
        shown = null;
    }

    double scale() {
        return scaleY;
    }

    @Nullable
    PixelFrame<?> shown() {
        return shown;
    }

    Rectangle area() {
        return SwingUtilities.calculateInnerArea(owner, null);
    }

    int pixelWidth() {
        return (int) Math.ceil(area().width * scaleX - 1e-6);
    }

    int pixelHeight() {
        return (int) Math.ceil(area().height * scaleY - 1e-6);
    }

    /** Turns a point of the component into pixels of the frame. */
    Point2D toPixels(double x, double y) {
        Rectangle area = area();
        return new Point2D.Double((x - area.x) * scaleX, (y - area.y) * scaleY);
    }

    /** Turns pixels of the frame into a point of the component. */
    Point2D fromPixels(double x, double y) {
        Rectangle area = area();
        return new Point2D.Double(x / scaleX + area.x, y / scaleY + area.y);
    }

    /** Copies a snapshot, on any thread. */
    static BufferedImage toImage(TextureData snapshot) {
        var image = new BufferedImage(snapshot.width(), snapshot.height(), BufferedImage.TYPE_INT_ARGB);
        int[] row = new int[snapshot.width()];
        for (int y = 0; y < snapshot.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = snapshot.argb(x, y);
            }
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        return image;
    }

    /** Paints the frame, stretched while one of the right size is on its way; before the first, the background. */
    void paint(Graphics2D graphics, Color background) {
        Rectangle area = area();
        var canvas = (Graphics2D) graphics.create();
        try {
            if (owner.isOpaque() && (area.width < owner.getWidth() || area.height < owner.getHeight())) {
                canvas.setColor(owner.getBackground());
                canvas.fillRect(0, 0, owner.getWidth(), owner.getHeight());
            }
            canvas.clip(area);
            PixelFrame<Images> frame = shown;
            if (frame == null) {
                canvas.setColor(background);
                canvas.fill(area);
                return;
            }
            canvas.translate(area.x, area.y);
            canvas.scale(1 / scaleX, 1 / scaleY);
            snap(canvas);
            BufferedImage image =
                    owner.isOpaque() ? frame.image().opaque() : frame.image().blended();
            canvas.drawImage(image, 0, 0, pixelWidth(), pixelHeight(), 0, 0, frame.width(), frame.height(), null);
        } finally {
            canvas.dispose();
        }
    }

    /** Moves the origin onto the pixel at which Java 2D starts the clip. */
    private static void snap(Graphics2D canvas) {
        AffineTransform now = canvas.getTransform();
        if (Math.abs(now.getScaleX() - 1) + Math.abs(now.getScaleY() - 1) < 1e-9) {
            canvas.setTransform(AffineTransform.getTranslateInstance(
                    Math.ceil(now.getTranslateX() - 0.5), Math.ceil(now.getTranslateY() - 0.5)));
        }
    }

    /** Lets go of all frames but the one shown, on any thread. */
    void close() {
        exchange.close();
    }
}
