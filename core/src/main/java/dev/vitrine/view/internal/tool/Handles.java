package dev.vitrine.view.internal.tool;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.ViewTool;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The gizmo as one lens sees it. Handles 0 to 2 are those of the axes, 3 to 5 those of the planes across the axes, and 6
 * is the middle.
 *
 * @param axes three unit vectors, as columns
 */
record Handles(ViewTool tool, Lens lens, Vector3dc pivot, Matrix3dc axes) {
    static final int NONE = -1;
    static final int FIRST_PLANE = 3;
    static final int MIDDLE = 6;

    /** In logical pixels. */
    static final double LENGTH = 84;

    private static final double GRAB = 6;
    private static final int RING_STEPS = 64;
    private static final int ACTIVE = 0xffffd24a;

    Vector3d axis(int handle) {
        return axes.getColumn(handle % 3, new Vector3d());
    }

    /** Returns the length of an arm in the world; not above 0 if the pivot is behind the camera. */
    double arm() {
        return pixel(pivot).z * LENGTH * lens.scale();
    }

    Vector3d pixel(Vector3dc point) {
        return lens.project(point, new Vector3d());
    }

    Vector3d towardsEye() {
        return lens.camera.isOrthographic()
                ? lens.toWorld(new Vector3d(0, 0, 1))
                : lens.position().sub(pivot, new Vector3d()).normalize();
    }

    int at(double x, double y) {
        int found = NONE;
        double nearest = GRAB * lens.scale();
        for (int handle = 0; handle <= MIDDLE; handle++) {
            var probe = new Probe(x, y);
            draw(probe, handle, 0);
            if (probe.distance() <= nearest) {
                nearest = probe.distance();
                found = handle;
            }
        }
        return found;
    }

    void draw(Pen pen, int active) {
        for (int handle = 0; handle <= MIDDLE; handle++) {
            draw(
                    pen,
                    handle,
                    handle == active ? ACTIVE : handle == MIDDLE ? Sketch.WHITE : Sketch.axisColor(handle % 3));
        }
    }

    private void draw(Pen pen, int handle, int color) {
        if (!(arm() > 0)) {
            return;
        }
        double facing = Math.abs(axis(handle).dot(towardsEye()));
        if (tool == ViewTool.ROTATE) {
            if (handle < FIRST_PLANE) {
                drawRing(pen, handle, color, facing > 0.97);
            }
        } else if (handle == MIDDLE) {
            pen.disc(pixel(pivot), 7 * lens.scale(), Sketch.faded(Sketch.INK, 0.6));
            pen.disc(pixel(pivot), 5.5 * lens.scale(), color);
        } else if (handle < FIRST_PLANE && facing < 0.98) {
            drawArm(pen, handle, color);
        } else if (handle >= FIRST_PLANE && facing > 0.2 && tool == ViewTool.MOVE) {
            Vector3d one = inPlane(handle, 0.3, 0.3);
            Vector3d other = inPlane(handle, 0.48, 0.48);
            pen.triangle(one, other, inPlane(handle, 0.3, 0.48), lens.scale(), color);
            pen.triangle(one, other, inPlane(handle, 0.48, 0.3), lens.scale(), color);
        }
    }

    private Vector3d inPlane(int handle, double first, double second) {
        return pixel(axis(handle + 1)
                .mul(first)
                .fma(second, axis(handle + 2))
                .mul(arm())
                .add(pivot));
    }

    private void drawArm(Pen pen, int handle, int color) {
        double scale = lens.scale();
        Vector3d root = pixel(pivot);
        Vector3d tip = pixel(axis(handle).mul(arm()).add(pivot));
        pen.line(root, tip, 5 * scale, Sketch.faded(Sketch.INK, 0.35));
        pen.line(root, tip, 3 * scale, color);
        if (tool == ViewTool.SCALE) {
            pen.disc(tip, 7 * scale, color);
        } else {
            Vector3d ahead = new Vector3d(tip.x - root.x, tip.y - root.y, 0).normalize(scale);
            var aside = new Vector3d(-ahead.y * 5.5, ahead.x * 5.5, 0);
            pen.triangle(
                    tip.add(aside, new Vector3d()),
                    tip.sub(aside, new Vector3d()),
                    ahead.mul(15).add(tip),
                    scale,
                    color);
        }
    }

    /** Draws the half that is nearer to the eye, or all of a ring that faces it. */
    private void drawRing(Pen pen, int handle, int color, boolean whole) {
        Vector3d eye = towardsEye();
        double first = Math.atan2(axis(handle + 2).dot(eye), axis(handle + 1).dot(eye)) - Math.PI / 2;
        Vector3d last = inPlane(handle, Math.cos(first), Math.sin(first));
        for (int step = 1; step <= (whole ? RING_STEPS : RING_STEPS / 2); step++) {
            double angle = first + 2 * Math.PI * step / RING_STEPS;
            Vector3d next = inPlane(handle, Math.cos(angle), Math.sin(angle));
            pen.line(last, next, 3 * lens.scale(), color);
            last = next;
        }
    }
}
