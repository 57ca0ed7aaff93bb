package dev.vitrine.view.internal.overlay;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.view.host.Messages;
import org.joml.Intersectiond;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A cube that turns with the world and names its sides. Each face has nine cells: its middle, four edges and four corners.
 * A cell stands for the direction from which to look, whose components are -1, 0 or 1.
 */
public final class ViewCube {
    /** Half a side, in logical pixels. */
    private static final double HALF = 27;

    /** Where the middle cell ends, on a face that spans from -1 to 1. */
    private static final double MIDDLE = 0.6;

    /** A face that is more nearly edge-on than this is not drawn. */
    private static final double GRAZING = 0.02;

    private static final int INK = 0xff1d2126;
    private static final int OUTLINE = 0xff59616d;
    private static final int HOVERED = 0xff6db3ff;

    private ViewCube() {}

    /** Returns the direction, in the world, for the cell at a pixel. Any thread may call. */
    public static @Nullable Vector3dc directionAt(Lens lens, Vector2dc center, double x, double y) {
        double half = HALF * lens.scale();
        Vector3d origin = lens.toWorld(new Vector3d((x - center.x()) / half, (center.y() - y) / half, 2));
        Vector3d ray = lens.toWorld(new Vector3d(0, 0, -1));
        var range = new Vector2d();
        if (!Intersectiond.intersectRayAab(origin, ray, new Vector3d(-1), new Vector3d(1), range)) {
            return null;
        }
        origin.fma(range.x, ray);
        return new Vector3d(cell(origin.x), cell(origin.y), cell(origin.z));
    }

    private static double cell(double coordinate) {
        return Math.abs(coordinate) > MIDDLE ? Math.signum(coordinate) : 0;
    }

    public static void draw(OverlaySheet sheet, Vector2dc center, @Nullable Vector3dc hovered) {
        for (StandardView side : StandardView.values()) {
            drawFace(sheet, center, side, hovered);
        }
    }

    private static void drawFace(OverlaySheet sheet, Vector2dc center, StandardView side, @Nullable Vector3dc hovered) {
        Lens lens = sheet.lens;
        UpAxis axis = lens.camera.upAxis();
        Vector3d normal = side.direction(axis, new Vector3d());
        Vector3d out = lens.toEye(new Vector3d(normal));
        if (out.z < GRAZING) {
            return;
        }
        // Each name is upright when the camera looks from its side.
        StandardView beneath = side == StandardView.TOP
                ? StandardView.FRONT
                : side == StandardView.BOTTOM ? StandardView.BACK : StandardView.BOTTOM;
        Vector3d down = beneath.direction(axis, new Vector3d());
        Vector3d right = normal.cross(down, new Vector3d());
        Vector3d u = lens.toEye(new Vector3d(right));
        Vector3d v = lens.toEye(new Vector3d(down));
        double half = HALF * lens.scale();
        Matrix3x2d face =
                new Matrix3x2d(u.x, -u.y, v.x, -v.y, center.x() + half * out.x, center.y() - half * out.y).scale(half);

        int grey = (int) (180 + 55 * out.z + 15 * out.y);
        sheet.shapes.parallelogram(face, -1, -1, 2, 2, 0xff000000 | (grey - 6) << 16 | (grey - 3) << 8 | grey);
        if (hovered != null && hovered.dot(normal) > 0.5) {
            Vector2d across = span(hovered.dot(right));
            Vector2d along = span(hovered.dot(down));
            sheet.shapes.parallelogram(face, across.x, along.x, across.y, along.y, HOVERED);
        }
        for (int end = -1; end <= 1; end += 2) {
            drawLines(sheet, face, end * MIDDLE, ShapeBatch.faded(OUTLINE, 0.15));
            drawLines(sheet, face, end, OUTLINE);
        }
        OverlayText name = sheet.texts.get(Messages.get("picture.cube." + side.name()), 12);
        face.scale(Math.min(1 / half, 1.8 / name.width()))
                .translate(-Math.floor(name.width() / 2.0), -Math.floor(name.height() / 2.0));
        sheet.shapes.text(name, face, ShapeBatch.faded(INK, Math.max(0, Math.min(1, (out.z - 0.15) * 5))));
    }

    /** Returns where a cell starts along a face, and its length. */
    private static Vector2d span(double cell) {
        return Math.abs(cell) < 0.5
                ? new Vector2d(-MIDDLE, 2 * MIDDLE)
                : new Vector2d(cell > 0 ? MIDDLE : -1, 1 - MIDDLE);
    }

    /** Draws a line across a face in each of its two directions. */
    private static void drawLines(OverlaySheet sheet, Matrix3x2d face, double at, int argb) {
        for (int turn = 0; turn < 2; turn++) {
            Vector2d from = face.transformPosition(new Vector2d(-1).setComponent(turn, at));
            Vector2d to = face.transformPosition(new Vector2d(1).setComponent(turn, at));
            sheet.shapes.line(from.x, from.y, to.x, to.y, sheet.lens.scale(), argb);
        }
    }
}
