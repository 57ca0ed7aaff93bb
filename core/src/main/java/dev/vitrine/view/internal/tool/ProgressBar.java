package dev.vitrine.view.internal.tool;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import org.joml.Vector3d;

/** A bar at the bottom of the picture. It has no text, which would load the fonts while the model needs the cores. */
public record ProgressBar(double fraction) {
    private static final Rgba TRACK = Rgba.hex("#202428c0");
    private static final Rgba FILL = Rgba.hex("#4da3ff");

    void draw(ToolOverlay pixels, ViewProjection view) {
        double half = Math.min(view.width() * 0.4, 140 * view.scale());
        double middle = view.width() / 2.0;
        double y = view.height() - 28 * view.scale();
        var start = new Vector3d(middle - half, y, 0);
        pixels.line(start, new Vector3d(middle + half, y, 0), 8, TRACK);
        pixels.line(start, new Vector3d(start.x + 2 * half * fraction, y, 0), 4, FILL);
    }
}
