package dev.vitrine.view.internal.overlay;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.texture.Rgba;
import java.math.BigDecimal;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The box around the world, with ticks along one edge for each axis. Only edges of the faces that look at the camera are
 * drawn: nothing in the box can hide those, so they need no depth. Ticks go on its outline, where they cover nothing.
 */
public final class AxesBox {
    private static final List<String> NAMES = List.of("X", "Y", "Z");
    private static final double TICK = 5;
    private static final double TICK_SPACING = 40;
    private static final double SHORTEST = 20;
    private static final double MOST_TICKS = 40;
    private static final int DARK = 0xff16181c;
    private static final int LIGHT = 0xffe8ebf0;

    private final OverlaySheet sheet;
    private final Lens lens;
    private final ShownUnit unit;
    private final Vector3d low;
    private final Vector3d high;
    private final int ink;
    private final int halo;

    /** Its numbers keep clear of each other, and take no room from labels. */
    private final CollisionGrid written = new CollisionGrid();

    /** An edge along an axis: where it starts in the world, and its ends in the picture. */
    private record Edge(int axis, Vector3d start, Vector3d from, Vector3d to) {
        /** Prefers the left of the picture for an upright edge, and the bottom for others. */
        double merit() {
            return Math.abs(to.y - from.y) > 2 * Math.abs(to.x - from.x) ? -from.x - to.x : from.y + to.y;
        }
    }

    private AxesBox(OverlaySheet sheet, Bounds3 box, RenderSettings settings) {
        this.sheet = sheet;
        lens = sheet.lens;
        written.reset(lens.width(), lens.height());
        unit = ShownUnit.of(settings);
        low = new Vector3d(box.minX(), box.minY(), box.minZ());
        high = new Vector3d(box.maxX(), box.maxY(), box.maxZ());
        Rgba back = settings.background();
        boolean known = back.alpha() > 0.5 && !settings.showsSkybox();
        boolean dark = known && 0.21 * back.red() + 0.72 * back.green() + 0.07 * back.blue() < 0.18;
        ink = dark ? LIGHT : DARK;
        halo = known ? back.withAlpha(1).toArgb() : LIGHT;
    }

    public static void draw(OverlaySheet sheet, Bounds3 box, RenderSettings settings) {
        if (!box.isEmpty()) {
            var axes = new AxesBox(sheet, box, settings);
            for (int axis = 0; axis < 3; axis++) {
                Edge ticked = axes.drawEdges(axis);
                if (ticked != null) {
                    axes.drawTicks(ticked);
                }
            }
        }
    }

    /** Returns the best of them for ticks. */
    private @Nullable Edge drawEdges(int axis) {
        Edge best = null;
        for (int corner = 0; corner < 4; corner++) {
            var start = new Vector3d(low);
            int facing = 0;
            for (int step = 1; step <= 2; step++) {
                int other = (axis + step) % 3;
                boolean upper = (corner & step) != 0;
                start.setComponent(other, (upper ? high : low).get(other));
                facing += looksAtCamera(other, upper) ? 1 : 0;
            }
            var edge = new Edge(axis, start, project(start, axis, low.get(axis)), project(start, axis, high.get(axis)));
            if (facing > 0 && edge.from().z > 0 && edge.to().z > 0) {
                line(edge.from(), edge.to().x, edge.to().y, ShapeBatch.faded(ink, facing == 1 ? 0.8 : 0.25));
                best = facing == 1 && (best == null || edge.merit() > best.merit()) ? edge : best;
            }
        }
        return best;
    }

    private boolean looksAtCamera(int axis, boolean upper) {
        if (lens.camera.isOrthographic()) {
            return lens.toWorld(new Vector3d(0, 0, upper ? 1 : -1)).get(axis) > 1e-6;
        }
        return upper
                ? lens.position().get(axis) > high.get(axis)
                : lens.position().get(axis) < low.get(axis);
    }

    private Vector3d project(Vector3d start, int axis, double coordinate) {
        return lens.project(new Vector3d(start).setComponent(axis, coordinate), new Vector3d());
    }

    private void line(Vector3d from, double toX, double toY, int argb) {
        sheet.shapes.line(from.x, from.y, toX, toY, lens.scale(), argb);
    }

    private void drawTicks(Edge edge) {
        int axis = edge.axis();
        var outwards = new Vector2d(edge.from().y - edge.to().y, edge.to().x - edge.from().x);
        double length = outwards.length() / lens.scale();
        double first = low.get(axis) * unit.perWorldUnit();
        double last = high.get(axis) * unit.perWorldUnit();
        if (!(length >= SHORTEST && first < last && Double.isFinite(length + first + last))) {
            return;
        }
        Vector3d middle = lens.project(low.lerp(high, 0.5, new Vector3d()), new Vector3d());
        outwards.normalize(
                outwards.x * (edge.from().x - middle.x) + outwards.y * (edge.from().y - middle.y) < 0 ? -1 : 1);

        // Bounds come from floats, so a model that ends on a round number may fall just short of it.
        double slack = (last - first) * 1e-6;
        Ticks ticks = Ticks.within(first - slack, last + slack, Math.min(MOST_TICKS, length / TICK_SPACING));
        double tick = sheet.pixels(TICK);
        double reach = 0;
        for (BigDecimal value : ticks.values()) {
            Vector3d at = project(edge.start(), axis, value.doubleValue() / unit.perWorldUnit());
            line(at, at.x + outwards.x * tick, at.y + outwards.y * tick, ink);
            reach = Math.max(reach, write(sheet.texts.get(ticks.label(value), 11), at, outwards, 1.6 * tick));
        }
        OverlayText title = sheet.texts.get(LegendPanel.titled(NAMES.get(axis), unit.symbol()), 12);
        write(title, edge.from().lerp(edge.to(), 0.5, new Vector3d()), outwards, Math.max(reach, tick) + 1.5 * tick);
    }

    /** Writes a text at a distance from a place, if there is room, and returns how far out it then reaches. */
    private double write(OverlayText text, Vector3d place, Vector2d outwards, double distance) {
        double half = (Math.abs(outwards.x) * text.width() + Math.abs(outwards.y) * text.height()) / 2;
        double left = place.x + outwards.x * (distance + half) - text.width() / 2.0;
        double top = place.y + outwards.y * (distance + half) - text.height() / 2.0;
        double rim = sheet.pixels(1);
        if (written.isFree(left, top, text.width(), text.height(), rim)) {
            written.take(left, top, text.width(), text.height());
            for (int side = -1; side <= 1; side += 2) {
                sheet.shapes.text(text, left + side * rim, top, halo);
                sheet.shapes.text(text, left, top + side * rim, halo);
            }
            sheet.shapes.text(text, left, top, ink);
        }
        return distance + 2 * half;
    }
}
