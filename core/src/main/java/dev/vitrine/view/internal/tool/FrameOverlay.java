package dev.vitrine.view.internal.tool;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.internal.overlay.ShapeBatch;
import java.util.function.BiConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns an overlay's shapes into one frame's pixels, cutting off what lies behind the camera. For the render thread. */
final class FrameOverlay implements ToolOverlay {
    /** Shapes are cut off at this part of the depth of their farthest corner. */
    private static final double NEAREST = 1e-3;

    private final ShapeBatch batch;
    private final ToolLabels labels;
    private final ViewProjection projection;
    private final ToolOverlay pixels = new Pixels();
    private final Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
    private final Vector3d[] projected = {new Vector3d(), new Vector3d(), new Vector3d()};
    private final Vector3d[] clipped = {new Vector3d(), new Vector3d(), new Vector3d(), new Vector3d()};

    FrameOverlay(ShapeBatch batch, ToolLabels labels, ViewProjection projection) {
        this.labels = labels;
        this.batch = batch;
        this.projection = projection;
    }

    @Override
    public void line(Vector3dc from, Vector3dc to, double width, Rgba color) {
        corners[0].set(from);
        corners[1].set(to);
        // As a polygon, a line that is cut has its new end twice: last, or first and last.
        if (clip(2) >= 2) {
            pixels.line(clipped[0], clipped[1], width, color);
        }
    }

    @Override
    public void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double rounding, Rgba color) {
        corners[0].set(a);
        corners[1].set(b);
        corners[2].set(c);
        int count = clip(3);
        for (int i = 2; i < count; i++) {
            pixels.triangle(clipped[0], clipped[i - 1], clipped[i], rounding, color);
        }
    }

    /** Clips the polygon of the first few corners, projects it into {@link #clipped}, and returns how many corners it has. */
    private int clip(int count) {
        double nearest = 0;
        for (int i = 0; i < count; i++) {
            nearest = Math.max(nearest, projection.project(corners[i], projected[i]).z * NEAREST);
        }
        int kept = 0;
        for (int i = 0; i < count && nearest > 0; i++) {
            int next = (i + 1) % count;
            boolean inFront = projected[i].z >= nearest;
            if (inFront) {
                clipped[kept++].set(projected[i]);
            }
            if (inFront != (projected[next].z >= nearest)) {
                double part = (nearest - projected[i].z) / (projected[next].z - projected[i].z);
                projection.project(corners[i].lerp(corners[next], part, clipped[kept]), clipped[kept]);
                kept++;
            }
        }
        return kept;
    }

    @Override
    public void label(String text, Vector3dc position, double anchor) {
        if (projection.project(position, projected[0]).z > 0) {
            pixels.label(text, projected[0], anchor);
        }
    }

    @Override
    public ToolOverlay inPixels() {
        return pixels;
    }

    @Override
    public void eachFrame(BiConsumer<ToolOverlay, ViewProjection> painter) {
        painter.accept(this, projection);
    }

    private final class Pixels implements ToolOverlay {
        @Override
        public void line(Vector3dc from, Vector3dc to, double width, Rgba color) {
            triangle(from, to, to, width / 2, color);
        }

        @Override
        public void triangle(Vector3dc a, Vector3dc b, Vector3dc c, double rounding, Rgba color) {
            batch.triangle(a, b, c, rounding * projection.scale(), color.toArgb());
        }

        @Override
        public void label(String text, Vector3dc position, double anchor) {
            labels.add(text, position.x(), position.y(), anchor);
        }

        @Override
        public ToolOverlay inPixels() {
            return this;
        }

        @Override
        public void eachFrame(BiConsumer<ToolOverlay, ViewProjection> painter) {
            FrameOverlay.this.eachFrame(painter);
        }
    }
}
