package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws a measurement: a line, its ends, and its length. */
public final class DimensionLine {
    private static final Rgba HALO = OverlayColors.DARK.withAlpha(0.55);

    private DimensionLine() {}

    public static void draw(ToolOverlay overlay, ViewProjection projection, RenderSettings settings, Measurement way) {
        Rgba chosen = settings.selectionColor();
        Rgba color = chosen.alpha() == 1 ? chosen : chosen.withAlpha(1);
        overlay.line(way.from(), way.to(), 4, HALO);
        overlay.line(way.from(), way.to(), 2, color);
        drawEnd(overlay, way.from(), color);
        drawEnd(overlay, way.to(), color);
        Vector3d middle = way.from().lerp(way.to(), 0.5, new Vector3d());
        if (way.length() > 0 && projection.project(middle, middle).z > 0) {
            Vector3d from = projection.project(way.from(), new Vector3d());
            Vector3d to = projection.project(way.to(), new Vector3d());
            double scale = projection.scale();
            // The label of a short line stands above it, so as not to hide it.
            if (Math.min(from.z, to.z) > 0 && Math.hypot(to.x - from.x, to.y - from.y) < 110 * scale) {
                middle.y = Math.min(from.y, to.y) - 20 * scale;
            }
            overlay.inPixels().label(settings.unit().format(way.length()), middle, 0.5);
        }
    }

    private static void drawEnd(ToolOverlay overlay, Vector3dc end, Rgba color) {
        overlay.disc(end, 5, OverlayColors.DARK);
        overlay.disc(end, 3.5, color);
    }
}
