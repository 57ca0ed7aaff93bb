package dev.vitrine.view.internal.tool;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import org.joml.Vector3d;

/** A file's name above a bar, at the bottom of the picture. */
public record ProgressBar(String name, double fraction) {
    private static final Rgba TRACK = Rgba.hex("#202428c0");
    private static final Rgba FILL = Rgba.hex("#4da3ff");

    void draw(ToolOverlay pixels, ViewProjection view) {
        double half = Math.min(view.width() * 0.4, 140 * view.scale());
        double middle = view.width() / 2.0;
        double y = view.height() - 28 * view.scale();
        var start = new Vector3d(middle - half, y, 0);
        pixels.line(start, new Vector3d(middle + half, y, 0), 8, TRACK);
        pixels.line(start, new Vector3d(start.x + 2 * half * fraction, y, 0), 4, FILL);
        pixels.label(name, new Vector3d(middle, y - 22 * view.scale(), 0), 0.5);
    }
}
