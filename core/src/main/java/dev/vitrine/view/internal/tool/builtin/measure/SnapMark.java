package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.scene.ExactShape;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewProjection;
import dev.vitrine.view.ViewSnap;
import dev.vitrine.view.internal.tool.builtin.OverlayColors;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws the mark that tells which snap holds, in the shapes that drafting programs use. */
final class SnapMark {
    private static final Rgba COLOR = Rgba.hex("#5cf2a0");

    /** In logical pixels. */
    private static final double RADIUS = 9;

    private SnapMark() {}

    static void draw(ToolOverlay overlay, ViewProjection projection, ViewSnap snap) {
        Vector3d at = projection.project(snap.point(), new Vector3d());
        if (at.z <= 0) {
            return;
        }
        ExactShape shape = snap.shape();
        if (shape.kind() == ExactShape.Kind.CIRCLE) {
            overlay.circle(shape.origin(), shape.axis(), shape.radius(), 1.5, COLOR);
            overlay.disc(shape.origin(), 3.5, OverlayColors.DARK);
            overlay.disc(shape.origin(), 2.5, COLOR);
        }
        double radius = RADIUS * projection.scale();
        ToolOverlay pixels = overlay.inPixels();
        for (boolean halo : new boolean[] {true, false}) {
            double width = halo ? 4.5 : 2;
            Rgba color = halo ? OverlayColors.DARK : COLOR;
            switch (snap.kind()) {
                case VERTEX -> polygon(pixels, at, radius * 1.1, 4, Math.PI / 4, width, color);
                case MIDPOINT -> polygon(pixels, at, radius * 1.2, 3, -Math.PI / 2, width, color);
                case CENTER -> polygon(pixels, at, radius, 24, 0, width, color);
                case EDGE -> {
                    polygon(pixels, at, radius, 2, Math.PI / 4, width, color);
                    polygon(pixels, at, radius, 2, -Math.PI / 4, width, color);
                }
                case FACE -> polygon(pixels, at, radius, 4, 0, width, color);
            }
        }
    }

    private static void polygon(
            ToolOverlay pixels, Vector3dc center, double radius, int sides, double turn, double width, Rgba color) {
        for (int side = 0; side < sides; side++) {
            pixels.line(
                    new Vector3d(radius, 0, 0)
                            .rotateZ(turn + 2 * Math.PI * side / sides)
                            .add(center),
                    new Vector3d(radius, 0, 0)
                            .rotateZ(turn + 2 * Math.PI * (side + 1) / sides)
                            .add(center),
                    width,
                    color);
        }
    }
}
