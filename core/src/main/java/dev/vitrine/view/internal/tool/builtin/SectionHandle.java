package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.texture.Rgba;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * One handle of a section plane as a frame shows it, and what dragging it does.
 *
 * @param gizmo has its pivot in the plane, and the plane's normal as its last axis
 */
record SectionHandle(Id id, SectionPlane plane, Handles gizmo, Rgba color) {
    private static final int NORMAL = 2;
    private static final MoveTool ARROWS = new MoveTool();
    private static final RotateTool RINGS = new RotateTool();
    private static final Rgba HALO = OverlayColors.DARK.withAlpha(0.6);

    enum Kind {
        FIRST_RING,
        SECOND_RING,
        ARROW,
        KNOB
    }

    /** Names a handle from frame to frame, by its plane's place in the view's list. */
    record Id(int plane, Kind kind) {}

    boolean moves() {
        return id.kind() == Kind.ARROW || id.kind() == Kind.KNOB;
    }

    /** Returns the plane's distance from the origin; for a plane across an axis, its coordinate on that axis. */
    double coordinate() {
        return gizmo.pivot().dot(gizmo.axis(NORMAL)) * sign();
    }

    private double sign() {
        Vector3d normal = gizmo.axis(NORMAL);
        return Math.signum(normal.get(normal.maxComponent()));
    }

    private int ring() {
        return id.kind() == Kind.FIRST_RING ? 0 : 1;
    }

    void draw(ShapeSink sink, boolean highlighted) {
        Rgba shown = highlighted ? OverlayColors.ACTIVE : color;
        switch (id.kind()) {
            case FIRST_RING, SECOND_RING -> RINGS.drawHandle(sink, gizmo, ring(), shown);
            case ARROW -> ARROWS.drawHandle(sink, gizmo, NORMAL, shown);
            case KNOB -> {
                sink.disc(gizmo.pixel(gizmo.pivot()), 8, HALO);
                sink.disc(gizmo.pixel(gizmo.pivot()), 6.5, shown);
            }
        }
    }

    /** Returns the plane after a drag between two pixels, or {@code null} if the pointer is beyond the horizon. */
    @Nullable
    SectionPlane drag(double fromX, double fromY, double x, double y, boolean stepped) {
        var drag = new HandleDrag(gizmo, moves() ? NORMAL : ring(), fromX, fromY);
        Vector3d point = new Vector3d(gizmo.pivot());
        Vector3d normal = gizmo.axis(NORMAL);
        if (moves()) {
            double way = way(drag, x, y);
            if (stepped) {
                // The place is rounded, not the way, so that a cut can be put at 1.2 m.
                double step = Math.pow(10, Math.ceil(Math.log10(gizmo.arm() / 20)));
                way = HandleDrag.snap(point.dot(normal) + way, step) - point.dot(normal);
            }
            point.fma(way, normal);
        } else {
            RINGS.transform(drag, x, y, stepped).transformDirection(normal);
        }
        return point.isFinite() && normal.isFinite() ? SectionPlane.of(point, normal) : null;
    }

    /** A plane that faces the viewer, as in a floor plan, comes nearer as the pointer goes up. */
    private double way(HandleDrag drag, double x, double y) {
        if (gizmo.isVisibleArm(NORMAL)) {
            return drag.alongAxis(x, y) - drag.alongAxis(drag.startX(), drag.startY());
        }
        return (drag.startY() - y)
                / drag.armPixels()
                * gizmo.arm()
                * Math.signum(drag.axis().dot(gizmo.towardsEye()));
    }
}
